/** The TLA+ back end: a module for each system, and a harness that collects its findings. */
@NullMarked
package dev.tetragen.internal.generator.tla;

import org.jspecify.annotations.NullMarked;
