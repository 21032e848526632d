package dev.tetragen.internal.cli;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.PlainText;
import dev.tetragen.internal.importer.formats.DocumentFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The document that a command reads. */
final class DocumentOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "A .docx, Markdown, TSV or CSV file, or the text of a PDF.")
  private Path file = Path.of("");

  @Option(
      names = "--document",
      paramLabel = "NAME",
      description =
          "What a @ref calls the document. Default: the number that it bears, or else the file's name.")
  private @Nullable String name;

  Path file() {
    return file;
  }

  Document read() throws IOException {
    if (!Files.exists(file)) {
      throw new Exit(Exit.WRONG_CALL, file + ": no such file or folder");
    }
    return DocumentFile.read(file);
  }

  /** Returns the name that the user or the document gives. */
  Optional<String> statedName(Document document) {
    return Optional.ofNullable(name).or(document::designation).map(DocumentOptions::citable);
  }

  String fileName() {
    return citable(DocumentFile.nameOf(file));
  }

  /** In a {@code @ref}, a comma ends the document's name. */
  private static String citable(String name) {
    return PlainText.of(name.replace(',', ' '));
  }
}
