package dev.tetragen.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.log.LogLine;
import dev.tetragen.log.LogReader;
import dev.tetragen.log.Peer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LineServerTest {
  private static final String PDU = "{\"t\":99999,\"dir\":\"up\",\"ssi\":1,\"bits\":\"01\"}\n";

  private final LineServer server = new LineServer(0);
  private final FutureTask<?> serving =
      new FutureTask<>(
          () -> {
            server.serve(new Echo());
            return "closed";
          });

  /** Sends each PDU back, and rings 50 ms later. */
  private static final class Echo implements Peer {
    private Duration alarm = Duration.ofDays(1);

    @Override
    public LogLine answer(LogLine line, Consumer<LogLine> pdus) {
      Duration now = line.time().orElseThrow();
      if (line.pdu().isPresent()) {
        pdus.accept(line);
        alarm = now.plusMillis(50);
      } else if (now.compareTo(alarm) >= 0) {
        alarm = Duration.ofDays(1);
        return LogLine.of(now, Map.of("rings", true));
      }
      return LogLine.of(now, Map.of());
    }
  }

  LineServerTest() throws IOException {
    new Thread(serving).start();
  }

  @AfterEach
  void stop() throws Exception {
    server.close();
    assertThat(serving.get()).isEqualTo("closed");
  }

  private Socket connect(String lines) throws IOException {
    Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), server.port());
    socket.setSoTimeout(60_000);
    socket.getOutputStream().write(lines.getBytes(UTF_8));
    return socket;
  }

  @Test
  void allHearPdusAndTimersButOnlyTheSenderItsClosingLine() throws Exception {
    try (Socket bystander = connect("{}\n")) {
      LogReader hears = new LogReader(bystander.getInputStream());
      assertThat(hears.next().orElseThrow().others()).containsOnlyKeys("line");
      try (Socket sender = connect("rubbish\n" + PDU)) {
        LogReader answers = new LogReader(sender.getInputStream());

        assertThat(answers.next().orElseThrow().others()).containsOnlyKeys("line", "$error");
        LogLine echo = answers.next().orElseThrow();
        assertThat(echo.time().orElseThrow()).isLessThan(Duration.ofHours(1));
        assertThat(hears.next()).contains(echo);
        assertThat(answers.next().orElseThrow().others()).containsOnlyKeys("line");
        assertThat(hears.next().orElseThrow().others()).containsOnlyKeys("rings");
      }
    }
  }

  @Test
  void aClientThatHasSaidAllGetsItsAnswersAndThenTheEnd() throws Exception {
    try (Socket client = connect("{}\n".repeat(100))) {
      client.shutdownOutput();

      assertThat(new String(client.getInputStream().readAllBytes(), UTF_8)).hasLineCount(100);
    }
  }

  @Test
  void aPortThatIsTakenIsNamed() {
    assertThatThrownBy(() -> new LineServer(server.port()))
        .hasMessageStartingWith("cannot listen on port " + server.port());
  }
}
