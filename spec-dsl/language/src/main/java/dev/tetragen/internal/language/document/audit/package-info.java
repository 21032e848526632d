/** Compares a spec with the document that it cites. */
@NullMarked
package dev.tetragen.internal.language.document.audit;

import org.jspecify.annotations.NullMarked;
