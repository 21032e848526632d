/** Writes a document's tables as a spec. */
@NullMarked
package dev.tetragen.internal.importer.draft;

import org.jspecify.annotations.NullMarked;
