/** The goals of the Maven plugin. */
@NullMarked
package dev.tetragen.internal.maven;

import org.jspecify.annotations.NullMarked;
