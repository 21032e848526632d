/** Works out what a table says: widths, values, conditions and repetition, or why it cannot. */
@NullMarked
package dev.tetragen.internal.importer.reading;

import org.jspecify.annotations.NullMarked;
