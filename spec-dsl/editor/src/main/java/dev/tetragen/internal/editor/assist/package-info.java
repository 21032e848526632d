/** What an editor asks about a name. The answers are those of the compiler's resolver. */
@NullMarked
package dev.tetragen.internal.editor.assist;

import org.jspecify.annotations.NullMarked;
