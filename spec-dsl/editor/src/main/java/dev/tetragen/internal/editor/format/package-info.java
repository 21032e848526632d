/** The formatter: it changes the spaces of a spec, and keeps its tokens and line breaks. */
@NullMarked
package dev.tetragen.internal.editor.format;

import org.jspecify.annotations.NullMarked;
