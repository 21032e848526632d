/** Pages and diagrams for people who read a spec. */
@NullMarked
package dev.tetragen.internal.generator.docs;

import org.jspecify.annotations.NullMarked;
