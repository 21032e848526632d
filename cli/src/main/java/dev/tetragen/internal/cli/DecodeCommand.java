package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.log.ProtocolCodes;
import dev.tetragen.log.LoggedPdu.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  @Option(
      names = "--discriminator",
      description = "Each input starts with its protocol discriminator of 3 bits.")
  private boolean discriminator;

  @Option(names = "--cursor", description = "Drop the ^ that BlueStation writes among the bits.")
  private boolean cursor;

  @Override
  List<String> arguments() {
    return inputs;
  }

  @Override
  String answer(NamedType type, String input) {
    String bits =
        BitText.parse(cursor ? input.replace("^", "") : input, hex, Optional.ofNullable(length));
    Decoder.Decoded decoded =
        Decoder.decode(type, discriminator ? afterDiscriminator(type, bits) : bits);
    return switch (format) {
      case JSON -> Json.line(ValueWriter.toJson(type, decoded.value()));
      case ROWS -> rowsAsJson(decoded.rows());
      case TEXT -> ValueTree.of(type, decoded.value());
    };
  }

  /** A PDU of another protocol may well decode, so the library's types refuse it. */
  private static String afterDiscriminator(NamedType type, String bits) {
    if (bits.length() < ProtocolCodes.WIDTH) {
      throw new CodecFault("the bits end within the protocol discriminator", "", 0);
    }
    int code = Integer.parseInt(bits, 0, ProtocolCodes.WIDTH, 2);
    for (Protocol protocol : Protocol.values()) {
      if (type.name()
              .toString()
              .startsWith("tetra." + protocol.name().toLowerCase(Locale.ROOT) + ".")
          && !ProtocolCodes.protocolOf(code).equals(Optional.of(protocol))) {
        throw new CodecFault(ProtocolCodes.describe(code) + " is not that of " + protocol, "", 0);
      }
    }
    return bits.substring(ProtocolCodes.WIDTH);
  }
}
