/** The language server. All its state belongs to one thread, that of the {@code Session}. */
@NullMarked
package dev.tetragen.internal.editor.lsp;

import org.jspecify.annotations.NullMarked;
