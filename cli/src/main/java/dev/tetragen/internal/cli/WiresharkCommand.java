package dev.tetragen.internal.cli;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.Resources;
import dev.tetragen.internal.generator.wireshark.WiresharkBackend;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.*;

@Command(name = "wireshark", description = "Writes a Wireshark dissector in Lua.")
final class WiresharkCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Gets " + WiresharkBackend.FILE + ". It may be Wireshark's plugin folder.")
  private Path out = Path.of("");

  @Option(
      names = "--type",
      paramLabel = "a.b.T",
      description = "What a packet holds, unless Wireshark's preference tetragen.type is set.")
  private @Nullable String type;

  @Override
  public Integer call() throws IOException {
    Model model = specs.model(streams());
    Optional<NamedType> top = type == null ? Optional.empty() : Optional.of(top(model, type));
    boolean hasAir =
        model.type("tetra.mac.Subslot").isPresent() && model.type("tetra.llc.LlcPdu").isPresent();
    String gsmtap = hasAir ? "\n" + Resources.text(WiresharkCommand.class, "gsmtap.lua") : "";
    new OutputFolder(out, "wireshark").sync(WiresharkBackend.generate(model, top, gsmtap));
    streams()
        .note(
            "Dissector in "
                + out.resolve(WiresharkBackend.FILE)
                + (top.isPresent()
                    ? ""
                    : (hasAir ? "; it reads GSMTAP, and for other packets " : "; ")
                        + "choose a type with Wireshark's preference tetragen.type"));
    return Exit.OK;
  }

  /** A name that the model lacks is a type of the library, or a wrong call. */
  private NamedType top(Model model, String name) throws IOException {
    Optional<NamedType> own = model.type(name).filter(WiresharkBackend::hasEncoding);
    return own.isPresent() ? own.get() : specs.wireType(name, streams());
  }
}
