/** The goals of the Maven plugin. */
@NullMarked
package dev.tetragen.maven;

import org.jspecify.annotations.NullMarked;
