package dev.tetragen.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.log.LogLine;
import dev.tetragen.log.LogReader;
import dev.tetragen.log.LogWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One connection to a {@link LineServer}. A client that stops reading holds up no other. */
final class LineClient {
  private static final int MOST_WAITING = 65_536;

  private final Socket socket;
  private final Consumer<LineClient> onGone;

  /** An empty entry is the end. */
  private final BlockingQueue<Optional<LogLine>> waiting = new LinkedBlockingQueue<>(MOST_WAITING);

  LineClient(Socket socket, Consumer<LineClient> onGone) {
    this.socket = socket;
    this.onGone = onGone;
  }

  void start(UnaryOperator<LogLine> peer) {
    spawn(this::write);
    spawn(() -> read(peer));
  }

  void refuse(String reason) {
    send(LineProtocol.error(reason));
    queue(Optional.empty());
    spawn(this::write);
  }

  void send(LogLine line) {
    queue(Optional.of(line));
  }

  private void queue(Optional<LogLine> entry) {
    if (!waiting.offer(entry)) {
      disconnect();
    }
  }

  void disconnect() {
    onGone.accept(this);
    try {
      socket.close();
    } catch (IOException alreadyBroken) {
      // There is nobody left to tell.
    }
  }

  private void read(UnaryOperator<LogLine> peer) {
    try {
      LogReader in = new LogReader(socket.getInputStream());
      boolean more = true;
      while (more) {
        more = LineProtocol.answerNext(in, peer, this::send);
      }
    } catch (IOException gone) {
      disconnect();
    } finally {
      queue(Optional.empty());
    }
  }

  private void write() {
    try {
      socket.setTcpNoDelay(true);
      LogWriter out =
          new LogWriter(
              new BufferedWriter(new OutputStreamWriter(socket.getOutputStream(), UTF_8)));
      for (Optional<LogLine> next = waiting.take(); next.isPresent(); next = waiting.take()) {
        out.write(next.get());
        if (waiting.isEmpty()) {
          out.flush();
        }
      }
      out.flush();
    } catch (IOException | InterruptedException gone) {
      // A client may leave at any time.
    } finally {
      disconnect();
    }
  }

  private void spawn(Runnable task) {
    Thread thread = new Thread(task, "client at port " + socket.getPort());
    thread.setDaemon(true);
    thread.start();
  }
}
