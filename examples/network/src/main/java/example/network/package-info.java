/** Runs the reference on threads and sockets. Start at {@link example.network.Demo}. */
@NullMarked
package example.network;

import org.jspecify.annotations.NullMarked;
