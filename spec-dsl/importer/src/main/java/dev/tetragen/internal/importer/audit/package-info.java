/** Compares a spec with the document that it cites. */
@NullMarked
package dev.tetragen.internal.importer.audit;

import org.jspecify.annotations.NullMarked;
