package dev.tetragen.conformance.capture;

import static dev.tetragen.conformance.capture.Air.bin;
import static dev.tetragen.conformance.capture.Air.dRelease;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.cli.InProcess;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.runtime.Bits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReadCommandTest {
  private static final String U_SETUP =
      "00111" + "0000" + "00" + "00000100" + "0" + "0000" + "00" + "01" + bin(24, 9001) + "0";

  @TempDir private Path folder;

  private InProcess read(byte[] content, String... options) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("read", Files.write(folder.resolve("file"), content).toString()));
    arguments.addAll(List.of(options));
    return InProcess.run(arguments.toArray(String[]::new));
  }

  private static byte[] twoCalls() {
    String line = "{\"t\":%s,\"dir\":\"%s\",\"ssi\":%d,\"bits\":\"%s\"}\n";
    return (line.formatted("0", "up", 1001, U_SETUP)
            + line.formatted("0.25", "up", 1002, U_SETUP)
            + line.formatted("0.5", "down", 1002, dRelease(8))
            + line.formatted("1", "down", 1001, dRelease(7))
            + line.formatted("10", "down", 9001, dRelease(7))
            + line.formatted("11", "down", 9001, "00110"))
        .getBytes(UTF_8);
  }

  @Test
  void textHasEachPdusPlaceTimeAddressAndFields() throws IOException {
    InProcess run = read(twoCalls(), "--ssi", "9001");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out().lines().toList())
        .hasSize(4)
        .startsWith("#5  10.000  to 9001  DRelease", "  callIdentifier: 7")
        .last(InstanceOfAssertFactories.STRING)
        .startsWith("#6  11.000  to 9001  malformed CMCE PDU 00110: ");
    assertThat(run.err().strip()).isEqualTo("2 of 6 PDUs, 1 malformed");
  }

  @Test
  void textHasTheFieldsThatDecodeShows() throws IOException {
    Model library = Specs.library();
    for (String protocol : List.of("cmce", "mm", "mle")) {
      for (String direction : List.of("Up", "Down")) {
        NamedType type = library.type("tetra." + protocol + "." + direction + "link").orElseThrow();
        List<String> pdus = new ArrayList<>();
        new VectorSearch(type, 1, vector -> pdus.add(vector.bits())).addRandom(60);
        StringBuilder log = new StringBuilder();
        for (String bits : pdus) {
          String dir = direction.toLowerCase(Locale.ROOT);
          log.append(
                  Json.line(Json.object("dir", dir, "ssi", 1, "protocol", protocol, "bits", bits)))
              .append('\n');
        }
        String[] texts =
            read(log.toString().getBytes(UTF_8)).out().split("(?m)^#\\d+  -  \\w+ 1  ", -1);
        assertThat(texts).hasSize(61);
        for (int index = 0; index < pdus.size(); index++) {
          String interpreted = ValueText.of(type, Decoder.decode(type, pdus.get(index)).value());
          if (!texts[index + 1].contains("holds: ")) {
            assertThat(words(texts[index + 1])).isEqualTo(words(interpreted));
          }
        }
      }
    }
  }

  @Test
  void aTextMessageIsShownButCannotSteerTheTerminal() throws IOException {
    String text =
        Bits.copyOf("Hi\n\033\"é".getBytes(StandardCharsets.ISO_8859_1), 0, 48).toString();
    String pdu =
        "01111" + "01" + bin(24, 7) + "11" + bin(11, 64) + bin(8, 2) + bin(8, 1) + text + "0";
    String log = Json.line(Json.object("dir", "down", "ssi", 1, "bits", pdu));
    assertThat(read(log.getBytes(UTF_8)).out())
        .contains("holds: SimpleText", "\"Hi\\u000a\\u001b\\\"é\"");
  }

  /** Without what the two word differently: unknown parts, empty lists, and line breaks. */
  private static List<String> words(String text) {
    String plain = text.replaceAll("\\w+: \\[\\]", "").toLowerCase(Locale.ROOT).replace("_", "");
    return Arrays.stream(plain.split("[^a-z0-9]+"))
        .filter(word -> !word.matches("unknown(elements?)?|id|bits|"))
        .toList();
  }

  @Test
  void jsonIsALogThatReadsAsTheCaptureDoes() throws IOException {
    InProcess run = read(Samples.pcapng(), "--format", "json");
    assertThat(Read.of(run.out()).found()).hasSize(4).isEqualTo(Read.of(Samples.pcapng()).found());
    assertThat(run.err()).contains("file, packet 4: damaged: ", "4 PDUs; skipped: 1 damaged");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void aCallIsChartedWithItsOwnSetup() throws IOException {
    assertThat(read(twoCalls(), "--call", "7", "--format", "chart").out().lines())
        .containsExactly(
            "       SwMI      1001      9001",
            " 0.000  ║<────────╢         ║  USetup",
            " 1.000  ╟────────>║         ║  DRelease, call 7",
            "10.000  ╟─────────╫────────>║  DRelease, call 7");
  }

  @Test
  void aKindMayBeSpelledAsTheStandardDoes() throws IOException {
    assertThat(read(twoCalls(), "--kind", "U-SETUP,malformed", "--format", "json").out())
        .hasLineCount(3);
    InProcess wrong = read(twoCalls(), "--kind", "DRelaese");
    assertThat(wrong.exitCode()).isEqualTo(2);
    assertThat(wrong.err()).contains("did you mean 'DRelease'");
  }

  @Test
  void aFileThatIsMissingOrOfAnotherKindIsNamed() throws IOException {
    InProcess other = read("hello\n".getBytes(UTF_8));
    assertThat(other.exitCode()).isEqualTo(1);
    assertThat(other.err()).contains("file: this is not pcap").hasLineCount(1);
    assertThat(InProcess.run("read", folder.resolve("none").toString()).exitCode()).isEqualTo(2);
  }

  @Test
  void decodeTakesADiscriminatorAndACursorOnlyWhenTold() {
    String type = "--type=tetra.cmce.Downlink";
    InProcess told =
        InProcess.run(
            "decode",
            type,
            "--discriminator",
            "--cursor",
            "010^" + dRelease(7),
            "001" + dRelease(8));
    assertThat(told.out()).startsWith("DRelease").contains("callIdentifier: 7").doesNotContain("8");
    assertThat(told.err()).contains("argument 2", "(MM) is not that of CMCE");
    assertThat(InProcess.run("decode", type, "^" + dRelease(7)).err()).contains("--cursor");
  }
}
