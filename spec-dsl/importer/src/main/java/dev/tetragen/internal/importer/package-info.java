/** Finds the PDU and element tables of a document, whatever its file format. */
@NullMarked
package dev.tetragen.internal.importer;

import org.jspecify.annotations.NullMarked;
