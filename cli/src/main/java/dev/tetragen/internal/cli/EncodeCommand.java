package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueReader;
import dev.tetragen.internal.language.model.NamedType;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.*;

@Command(
    name = "encode",
    description = "Encodes each argument, or each line of input: a JSON value.")
final class EncodeCommand extends CodecCommand {
  @Parameters(paramLabel = "JSON", description = "A value, as decode --format json prints it.")
  private List<String> inputs = new ArrayList<>();

  @Option(names = "--hex", description = "Print hex with its length in bits, such as 0x5A80/13.")
  private boolean hex;

  @Override
  List<String> arguments() {
    return inputs;
  }

  @Override
  String answer(NamedType type, String input) {
    String bits = Encoder.encode(type, ValueReader.fromJson(type, parse(input)));
    String shown = hex ? BitText.toHex(bits) : bits;
    return switch (format) {
      case JSON -> Json.line(shown);
      case ROWS -> rowsAsJson(Decoder.decode(type, bits).rows());
      case TEXT -> shown;
    };
  }

  private static Object parse(String input) {
    try {
      return Json.parse(input);
    } catch (Json.Malformed malformed) {
      throw new CodecFault(String.valueOf(malformed.getMessage()), "", 0);
    }
  }
}
