package dev.tetragen.internal.checker.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The committed traces of version 1, and their spec. */
final class Golden {
  static final Path FOLDER = Path.of("src/test/resources/version1");

  private Golden() {}

  static String text(String file) {
    try {
      return Files.readString(FOLDER.resolve(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String changed(String file, String from, String to) {
    assertThat(text(file)).contains(from);
    return text(file).replace(from, to);
  }

  static Replay replay(String trace, String spec) {
    Compilation compiled =
        SpecCompiler.compile(List.of(new SourceFile("wake.tspec", spec)), List.of());
    assertThat(compiled.model()).as("%s", compiled.diagnostics()).isPresent();
    SavedTrace saved = TraceReader.read(trace);
    return Replay.of(saved, saved.systemIn(compiled.model().orElseThrow()));
  }
}
