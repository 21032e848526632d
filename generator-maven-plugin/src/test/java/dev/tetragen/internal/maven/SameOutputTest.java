package dev.tetragen.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.generator.docs.DocsBackend;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SameOutputTest {
  private static final Locale TURKISH_WITH_ARABIC_DIGITS = Locale.forLanguageTag("tr-u-nu-arab");
  private static final int SYSTEMS_STRIDE = 5;

  private static Map<String, String> outputOf(SpecFileSet specs) throws IOException {
    Model model = SpecCompiler.compile(specs.read(), List.of()).model().orElseThrow();
    Map<String, String> files = new TreeMap<>(JavaBackend.generate(model));
    files.putAll(DocsBackend.generate(model));
    for (int index = 0; index < model.systems().size(); index += SYSTEMS_STRIDE) {
      SystemDef system = model.systems().get(index);
      TlaModel.reduced(system)
          .files()
          .forEach((name, text) -> files.put(system.name() + name, text));
    }
    return files;
  }

  @Test
  void theLibraryGivesTheSameInAnotherLocaleZoneFolderAndFileOrder(@TempDir Path folder)
      throws IOException {
    List<String> leftOut =
        Boolean.getBoolean("library.whole")
            ? List.of()
            : List.of("checks/**", "network/**", "combined/**");
    compare(new SpecFileSet(Path.of("../models/src/main/tspec"), List.of(), leftOut), folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../examples/samples", "../conformance/src/test/resources/blocks"})
  void soDoSystemsAndBlocks(Path specs, @TempDir Path folder) throws IOException {
    compare(new SpecFileSet(specs, List.of(), List.of()), folder);
  }

  private static void compare(SpecFileSet library, Path folder) throws IOException {
    TestProject copy = new TestProject(folder.resolve("a copy"));
    List<SourceFile> files = new ArrayList<>(library.read());
    Collections.shuffle(files, new Random(1));
    for (SourceFile file : files) {
      copy.write(library.nameOf(file), file.text().replace("\n", "\r\n"));
    }

    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Map<String, String> abroad;
    try {
      Locale.setDefault(TURKISH_WITH_ARABIC_DIGITS);
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      abroad = outputOf(new SpecFileSet(copy.root, List.of(), List.of()));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }

    Map<String, String> atHome = outputOf(library);
    assertThat(abroad.keySet())
        .hasSizeGreaterThan(library.read().size())
        .isEqualTo(atHome.keySet());
    atHome.forEach((name, text) -> assertThat(abroad.get(name)).as(name).isEqualTo(text));
  }
}
