package dev.tetragen.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.internal.checker.tlc.CacheFiles;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A digest of what an execution generated from. An IDE's delta covers only the project's own files,
 * and not its dependencies, its inherited options, or a build that failed.
 */
record InputStamp(Path file, String digest) {
  static InputStamp of(Path file, List<?> options, List<SourceFile> specs) {
    StringBuilder text = new StringBuilder(options.toString());
    specs.forEach(spec -> text.append('\0').append(spec.path()).append('\0').append(spec.text()));
    return new InputStamp(file, CacheFiles.digestOf(text.toString()));
  }

  boolean isSaved() throws IOException {
    return Files.isRegularFile(file) && new String(Files.readAllBytes(file), UTF_8).equals(digest);
  }

  void save() throws IOException {
    OutputFolder.write(file, digest);
  }
}
