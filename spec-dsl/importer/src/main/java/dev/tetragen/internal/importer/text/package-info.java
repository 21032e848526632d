/** Splits plain text into paragraphs and table rows: Markdown, tabs, and the text of a PDF. */
@NullMarked
package dev.tetragen.internal.importer.text;

import org.jspecify.annotations.NullMarked;
