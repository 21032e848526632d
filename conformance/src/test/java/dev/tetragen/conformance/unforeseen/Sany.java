package dev.tetragen.conformance.unforeseen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.Resources;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tla2sany.drivers.FrontEndException;
import tla2sany.drivers.SANY;
import tla2sany.modanalyzer.SpecObj;
import util.SimpleFilenameToStream;
import util.ToolIO;

/** Runs TLC's parser in this process, which is far quicker than starting TLC. */
final class Sany {
  private static final List<String> STANDARD =
      List.of("Naturals", "Integers", "Sequences", "FiniteSets", "TLC");

  private Sany() {}

  static void assertParses(SystemDef system, Path folder) throws IOException, FrontEndException {
    // Here the parser finds them, and does not unpack them to the shared temporary folder.
    for (String name : STANDARD) {
      OutputFolder.write(
          folder.resolve(name + ".tla"),
          Resources.text(SANY.class, "/tla2sany/StandardModules/" + name + ".tla"));
    }
    TlaModel model = TlaModel.reduced(system);
    for (Map.Entry<String, String> module : model.modules().entrySet()) {
      OutputFolder.write(folder.resolve(module.getKey()), module.getValue());
    }
    String root = model.survey().module();
    SpecObj spec = new SpecObj(root, new SimpleFilenameToStream(folder.toString()));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream usual = ToolIO.out;
    ToolIO.out = new PrintStream(said, true, UTF_8);
    try {
      SANY.frontEndMain(spec, root, ToolIO.out);
    } finally {
      ToolIO.out = usual;
    }
    assertThat(spec.getParseErrors().getNumMessages() + spec.getSemanticErrors().getNumMessages())
        .as("%s: %s", system.name(), said.toString(UTF_8))
        .isZero();
    assertThat(spec.getRootModule()).as(said.toString(UTF_8)).isNotNull();
  }
}
