package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.WireRow;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.NamedType;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine.*;

/**
 * What {@code decode} and {@code encode} share: an answer for each input, whatever became of the
 * last.
 */
abstract class CodecCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON,
    ROWS
  }

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(
      names = "--type",
      required = true,
      paramLabel = "a.b.T",
      description = "The qualified name of the type.")
  private String typeName = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or rows.")
  Format format = Format.TEXT;

  private boolean anyRefused;

  /** Returns the inputs on the command line; if there are none, standard input is read. */
  abstract List<String> arguments();

  /** Returns what to print for one input, or throws a {@link CodecFault}. */
  abstract String answer(NamedType type, String input);

  @Override
  public final Integer call() throws IOException {
    NamedType type = specs.wireType(typeName, streams());
    for (int index = 0; index < arguments().size(); index++) {
      process(type, arguments().get(index), "argument ", index + 1);
    }
    if (arguments().isEmpty()) {
      processLines(type);
    }
    return anyRefused ? Exit.FAILED : Exit.OK;
  }

  private void processLines(NamedType type) throws IOException {
    BufferedReader lines = reader(streams().in());
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      String input = withPlainSpaces(line);
      if (!input.isBlank()) {
        process(type, input, "line ", number);
      }
      // checkError flushes, so that a pipe sees each answer; an error means that its reader is
      // gone.
      if ((!lines.ready() || number % 1024 == 0) && streams().out().checkError()) {
        return;
      }
    }
  }

  /** Pasted input has odd spaces. Those within a JSON string are part of its text. */
  private static String withPlainSpaces(String line) {
    StringBuilder plain = new StringBuilder(line);
    boolean inString = false;
    for (int at = 0; at < line.length(); at++) {
      char each = line.charAt(at);
      if (inString && each == '\\') {
        at++;
      } else if (each == '"') {
        inString = !inString;
      } else if (!inString && (each == '\uFEFF' || each == '\u00A0')) {
        plain.setCharAt(at, ' ');
      }
    }
    return plain.toString();
  }

  /** A file that PowerShell wrote is UTF-16. */
  private static BufferedReader reader(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(1);
    boolean byteOrderMark = buffered.read() >= 0xFE;
    buffered.reset();
    return new BufferedReader(
        new InputStreamReader(
            buffered, byteOrderMark ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
  }

  private void process(NamedType type, String input, String unit, int number) {
    try {
      streams().out().println(answer(type, input));
    } catch (CodecFault fault) {
      anyRefused = true;
      if (format == Format.TEXT) {
        streams().note(unit + number + ": error: " + fault.describe());
      } else {
        streams().out().println(Json.line(ValueWriter.toJson(fault)));
      }
    }
  }

  static String rowsAsJson(List<WireRow> rows) {
    return Json.line(
        rows.stream()
            .map(
                row ->
                    Json.object(
                        "path",
                        row.path(),
                        "offset",
                        row.offset(),
                        "width",
                        row.width(),
                        "bits",
                        row.bits(),
                        "meaning",
                        row.meaning()))
            .toList());
  }
}
