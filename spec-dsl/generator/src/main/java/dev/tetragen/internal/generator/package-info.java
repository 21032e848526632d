/** What the back ends share: target names, and the folder that takes their files. */
@NullMarked
package dev.tetragen.internal.generator;

import org.jspecify.annotations.NullMarked;
