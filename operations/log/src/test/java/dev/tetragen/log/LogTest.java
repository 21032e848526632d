package dev.tetragen.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.LoggedPdu.Protocol;
import dev.tetragen.runtime.Bits;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTest {
  /** Every later release must read this. */
  private static final String VERSION_1 =
      """
      {"t":0.056,"dir":"down","ssi":1001,"bits":"00101","version":1}
      {"dir":"up","ssi":16777215,"protocol":"mm","bits":"1"}
      {"t":600,"dropped":"a \\"b\\"\\né"}
      """;

  private static final List<LogLine> LINES =
      List.of(
          LogLine.of(Duration.ofMillis(56), LoggedPdu.down(1001, Bits.parse("00101"))),
          new LogLine(
              Optional.empty(),
              Optional.of(new LoggedPdu(Direction.UP, 0xFFFFFF, Protocol.MM, Bits.parse("1"))),
              Map.of()),
          LogLine.of(Duration.ofMinutes(10), Map.of("dropped", "a \"b\"\né")));

  private static LogReader reader(String text) {
    return new LogReader(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void writesVersion1() throws Exception {
    StringWriter text = new StringWriter();
    LogWriter log = new LogWriter(text);
    for (LogLine line : LINES) {
      log.write(line);
    }
    assertThat(text).hasToString(VERSION_1);
  }

  @Test
  void readsVersion1AsAnyEditorSavesIt() throws Exception {
    LogReader log = reader("\uFEFF" + VERSION_1.repeat(200).strip().replace("\n", "\r\n"));
    for (int index = 0; index < 600; index++) {
      assertThat(log.next()).contains(LINES.get(index % 3));
    }
    assertThat(log.next()).isEmpty();
    assertThat(log.line()).isEqualTo(600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hello                                           | not JSON
          [1]                                             | must be a JSON object
          {"t":-1}                                        | 't' must be
          {"t":1e999}                                     | 't' must be
          {"t":"1"}                                       | 't' must be
          {"t":1,"t":2}                                   | not JSON
          {"version":2}                                   | has version 2
          {"bits":"1","ssi":1}                            | 'dir' must be one of up, down
          {"bits":"1","dir":"up"}                         | 'ssi' must be
          {"bits":"1","dir":"up","ssi":4294967297}        | 'ssi' must be
          {"bits":"12","dir":"up","ssi":1}                | '2' at index 1 is not a bit
          {"bits":1,"dir":"up","ssi":1}                   | 'bits' must be
          {"bits":"1","dir":"up","ssi":1,"protocol":"ip"} | one of cmce, mm, mle
          """)
  void namesABadLineAndGoesOn(String line, String reason) throws Exception {
    LogReader log = reader("\n" + line + "\n" + VERSION_1);
    assertThat(log.next().orElseThrow().pdu()).isEmpty();
    assertThatThrownBy(log::next).hasMessageStartingWith("line 2: ").hasMessageContaining(reason);
    assertThat(log.next()).contains(LINES.get(0));
  }

  @Test
  void passesOverALineThatIsTooLong() throws Exception {
    LogReader log = reader("x".repeat(3 << 20) + "\n" + VERSION_1);
    assertThatThrownBy(log::next).hasMessageContaining("line 1: the line is longer than");
    assertThat(log.next()).contains(LINES.get(0));
  }
}
