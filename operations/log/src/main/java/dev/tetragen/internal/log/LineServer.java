package dev.tetragen.internal.log;

import dev.tetragen.log.LogLine;
import dev.tetragen.log.Peer;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Serves one peer on a loopback port, in real time. Every client hears every PDU, as on the air.
 */
public final class LineServer implements Closeable {
  private static final int TICK_MILLIS = 10;
  private static final int MOST_CLIENTS = 256;

  private final ServerSocket socket;
  private final List<LineClient> clients = new CopyOnWriteArrayList<>();
  private long start;

  /** Listens on 127.0.0.1. Port 0 takes any that is free. */
  public LineServer(int port) throws IOException {
    try {
      socket =
          new ServerSocket(port, MOST_CLIENTS, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    } catch (BindException refused) {
      throw new IOException("cannot listen on port " + port + ": " + refused.getMessage(), refused);
    }
    socket.setSoTimeout(TICK_MILLIS);
  }

  public int port() {
    return socket.getLocalPort();
  }

  /** Serves until another thread closes it. */
  public void serve(Peer peer) throws IOException {
    start = System.nanoTime();
    while (!socket.isClosed()) {
      tick(peer);
      try {
        admit(socket.accept(), peer);
      } catch (SocketTimeoutException nobody) {
        // The wait for a client is the wait for the next tick.
      } catch (IOException failure) {
        if (!socket.isClosed()) {
          throw failure;
        }
      }
    }
  }

  private void admit(Socket connection, Peer peer) {
    LineClient client = new LineClient(connection, clients::remove);
    if (clients.size() < MOST_CLIENTS) {
      clients.add(client);
      client.start(line -> answer(peer, line));
    } else {
      client.refuse("there are " + MOST_CLIENTS + " clients already");
    }
  }

  /** What timers cause is told apart from any answer: its closing line has no number. */
  private synchronized Duration tick(Peer peer) {
    Duration now = Duration.ofNanos(System.nanoTime() - start).truncatedTo(ChronoUnit.MILLIS);
    LogLine news = peer.answer(LogLine.of(now, Map.of()), this::broadcast);
    if (!news.others().isEmpty()) {
      broadcast(news);
    }
    return now;
  }

  private synchronized LogLine answer(Peer peer, LogLine line) {
    return peer.answer(
        new LogLine(Optional.of(tick(peer)), line.pdu(), line.others()), this::broadcast);
  }

  private void broadcast(LogLine line) {
    clients.forEach(client -> client.send(line));
  }

  @Override
  public void close() throws IOException {
    socket.close();
    clients.forEach(LineClient::disconnect);
  }
}
