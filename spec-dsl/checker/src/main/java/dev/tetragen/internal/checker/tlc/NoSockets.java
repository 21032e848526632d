package dev.tetragen.internal.checker.tlc;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a TLC that works alone off the network. Its set of states is an RMI object even then, and
 * RMI would listen for it on every interface.
 */
public final class NoSockets extends RMISocketFactory {
  private NoSockets() {}

  public static void install() throws IOException {
    // Otherwise RMI looks the name of this machine up.
    System.setProperty(
        "java.rmi.server.hostname", InetAddress.getLoopbackAddress().getHostAddress());
    setSocketFactory(new NoSockets());
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    throw new IOException("a local check makes no connection");
  }

  /** Returns a socket that is never bound. */
  @Override
  public ServerSocket createServerSocket(int port) throws IOException {
    return new ServerSocket() {
      @Override
      public Socket accept() {
        while (true) {
          LockSupport.park();
        }
      }
    };
  }
}
