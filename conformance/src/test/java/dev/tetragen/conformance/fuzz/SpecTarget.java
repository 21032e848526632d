package dev.tetragen.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.editor.format.SpecFormatter;
import dev.tetragen.internal.generator.docs.DocsBackend;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.generator.wireshark.WiresharkBackend;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.parse.Lexemes;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Any text gets errors with a place, or a model that every back end takes. */
final class SpecTarget implements Target {
  @Override
  public List<String> guides() {
    return List.of(
        "dev.tetragen.internal.language.parse.*", "dev.tetragen.internal.language.resolve.*");
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return SpecFiles.read(
            Stream.of(
                    "examples/samples",
                    "conformance/src/test/resources/machine",
                    "spec-dsl/language/src/test/resources/errors")
                .map(Specs.ROOT::resolve)
                .toList())
        .stream()
        .map(file -> file.text().getBytes(UTF_8))
        .toList();
  }

  @Override
  public List<String> words() {
    return Stream.concat(
            Lexemes.KEYWORDS.stream().sorted(),
            Stream.of("none", "any", "true", "size(", "bits", "bool", "u64", "[]", "{}", "..", "?"))
        .map(word -> " " + word + " ")
        .toList();
  }

  @Override
  public void run(byte[] input) {
    String text = SpecFiles.decode(input);
    Compilation compilation = compile(text);
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      assertThat(diagnostic.render()).matches("(?s)fuzzed.tspec:[1-9]\\d*:[1-9]\\d*: .*");
    }
    compilation.model().ifPresent(SpecTarget::generate);
    format(text).ifPresent(once -> assertThat(format(once)).contains(once));
  }

  static Compilation compile(String text) {
    return SpecCompiler.compile(List.of(new SourceFile("fuzzed.tspec", text)), List.of());
  }

  private static Optional<String> format(String text) {
    return SpecFormatter.format("fuzzed.tspec", text, new Diagnostics());
  }

  private static void generate(Model model) {
    JavaBackend.generate(model);
    DocsBackend.generate(model);
    WiresharkBackend.generate(model, Optional.empty());
    model.systems().forEach(system -> TlaModel.reduced(system).files());
  }
}
