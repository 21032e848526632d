package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.NamedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.*;

@Command(name = "decode", description = "Decodes each argument, or each line of input.")
final class DecodeCommand extends CodecCommand {
  @Parameters(
      paramLabel = "BITS",
      description =
          "Bits such as 0101, or hex such as 0x5A80. Add /13 to take only the first 13 bits.")
  private List<String> inputs = new ArrayList<>();

  @Option(names = "--hex", description = "Read every input as hex, with or without 0x.")
  private boolean hex;

  @Option(
      names = "--bits",
      paramLabel = "N",
      description = "The length in bits of each input that gives none.")
  private @Nullable Integer length;

  @Override
  List<String> arguments() {
    return inputs;
  }

  @Override
  String answer(NamedType type, String input) {
    Decoder.Decoded decoded =
        Decoder.decode(type, BitText.parse(input, hex, Optional.ofNullable(length)));
    return switch (format) {
      case JSON -> Json.line(ValueWriter.toJson(type, decoded.value()));
      case ROWS -> rowsAsJson(decoded.rows());
      case TEXT -> ValueTree.of(type, decoded.value());
    };
  }
}
