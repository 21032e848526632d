package dev.tetragen.internal.checker.tlc;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;

/**
 * Makes RMI listen on the address that it advertises. Left alone, it listens on every interface.
 */
final class OneAddressSockets extends RMISocketFactory {
  private final InetAddress address;

  private OneAddressSockets(InetAddress address) {
    this.address = address;
  }

  static void install() throws IOException {
    setSocketFactory(
        new OneAddressSockets(
            InetAddress.getAllByName(System.getProperty("java.rmi.server.hostname"))[0]));
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return new Socket(host, port);
  }

  @Override
  public ServerSocket createServerSocket(int port) throws IOException {
    return new ServerSocket(port, 0, address);
  }
}
