/**
 * Opens a document by what its bytes are. The Word and CSV libraries are used only here, so the
 * Maven plugin does without them, and no other command loads them.
 */
@NullMarked
package dev.tetragen.internal.importer.formats;

import org.jspecify.annotations.NullMarked;
