/**
 * The checked model: immutable, fully resolved, and all that a back end reads. Facts that several
 * back ends need, such as sizes and discriminators, are part of it.
 */
@NullMarked
package dev.tetragen.internal.language.model;

import org.jspecify.annotations.NullMarked;
