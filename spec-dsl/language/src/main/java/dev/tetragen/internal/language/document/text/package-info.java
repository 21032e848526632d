/** Splits plain text into paragraphs and table rows: Markdown, tabs, and the text of a PDF. */
@NullMarked
package dev.tetragen.internal.language.document.text;

import org.jspecify.annotations.NullMarked;
