/** Compares a spec with the document that it cites. */
@NullMarked
package dev.tetragen.language.document.audit;

import org.jspecify.annotations.NullMarked;
