/** JSON, and values as JSON. */
@NullMarked
package dev.tetragen.language.json;

import org.jspecify.annotations.NullMarked;
