/** The Java back end: records for data, abstract classes for processes. */
@NullMarked
package dev.tetragen.internal.generator.java;

import org.jspecify.annotations.NullMarked;
