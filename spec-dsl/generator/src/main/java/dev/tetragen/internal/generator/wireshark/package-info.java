/** A Wireshark dissector: the layouts as Lua tables, and a reader for them. */
@NullMarked
package dev.tetragen.internal.generator.wireshark;

import org.jspecify.annotations.NullMarked;
