/** Only generated code may call this. It can change in any release. */
@NullMarked
package dev.tetragen.runtime.internal;

import org.jspecify.annotations.NullMarked;
