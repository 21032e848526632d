/** Writes a document's tables as a spec. */
@NullMarked
package dev.tetragen.internal.language.document.draft;

import org.jspecify.annotations.NullMarked;
