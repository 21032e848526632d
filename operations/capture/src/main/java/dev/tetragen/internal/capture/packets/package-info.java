/** From pcap and pcapng files to MAC blocks. */
@NullMarked
package dev.tetragen.internal.capture.packets;

import org.jspecify.annotations.NullMarked;
