package dev.tetragen.internal.language.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecFilesTest {
  private static final String TEXT = "/// Grüße, 5 €.\nspec a\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void aFileReadsTheSameHoweverItWasSaved(
      String encoding, boolean byteOrderMark, @TempDir Path folder) throws IOException {
    String saved =
        (byteOrderMark ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n").replace(' ', '\u00A0');
    Files.writeString(folder.resolve("a.tspec"), saved, Charset.forName(encoding));

    assertThat(SpecFiles.read(List.of(folder))).extracting(SourceFile::text).containsExactly(TEXT);
  }

  @Test
  void aFolderGivesItsSpecsOnceAndInOrderWithoutHiddenFiles(@TempDir Path folder)
      throws IOException {
    Files.createDirectory(folder.resolve("inner"));
    for (String name : List.of("z.tspec", "inner/m.tspec", "a.tspec", ".#a.tspec", "notes.txt")) {
      Files.writeString(folder.resolve(name), TEXT);
    }

    assertThat(SpecFiles.read(List.of(folder, folder.resolve("a.tspec"))))
        .extracting(SourceFile::fileName)
        .containsExactly("a.tspec", "m.tspec", "z.tspec");
  }
}
