/** JSON, and values as JSON. */
@NullMarked
package dev.tetragen.internal.language.json;

import org.jspecify.annotations.NullMarked;
