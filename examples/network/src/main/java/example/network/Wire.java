package example.network;

import dev.tetragen.runtime.Bits;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** One direction of a loopback connection. A frame is a length in bits, and then the bits. */
final class Wire implements Closeable {
  private final Socket sending;
  private final Socket receiving;
  private final DataOutputStream out;

  /** Hands each PDU to {@code recipient}, on the thread of {@code node}. */
  Wire(Executor node, Consumer<Bits> recipient) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = new ServerSocket(0, 1, loopback)) {
      sending = new Socket(loopback, server.getLocalPort());
      receiving = server.accept();
    }
    sending.setTcpNoDelay(true);
    out = new DataOutputStream(new BufferedOutputStream(sending.getOutputStream()));
    DataInputStream in = new DataInputStream(new BufferedInputStream(receiving.getInputStream()));
    Thread reader = new Thread(() -> read(in, node, recipient));
    reader.setDaemon(true);
    reader.start();
  }

  void send(Bits pdu) {
    try {
      out.writeShort(pdu.length());
      out.write(pdu.toByteArray());
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() throws IOException {
    sending.close();
    receiving.close();
  }

  private void read(DataInputStream in, Executor node, Consumer<Bits> recipient) {
    try {
      while (true) {
        int length = in.readUnsignedShort();
        byte[] bytes = new byte[(length + 7) / 8];
        in.readFully(bytes);
        node.execute(() -> recipient.accept(Bits.copyOf(bytes, 0, length)));
      }
    } catch (IOException failure) {
      if (!sending.isClosed()) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
