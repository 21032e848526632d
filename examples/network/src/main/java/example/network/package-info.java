/** Runs the reference by the line protocol. Start at {@link example.network.Demo}. */
@NullMarked
package example.network;

import org.jspecify.annotations.NullMarked;
