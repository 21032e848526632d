package dev.tetragen.internal.importer.formats;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.text.TextBlocks;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a file in any format that {@code import} and {@code audit} take. */
public final class DocumentFile {
  private static final int MAX_BYTES = 64 << 20;

  /** The container of old Office files, and of any new one that has a password. */
  private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

  /** Excel's line that names the separator, and the fence around a table pasted into Markdown. */
  private static final Pattern WRAPPING = Pattern.compile("(?m)^(sep=.|```\\w*)$");

  private DocumentFile() {}

  /** Returns the document, which has a table, or throws with one line that says why not. */
  public static Document read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": this is a folder; name one document");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    }
    return read(file, bytes);
  }

  /** As {@link #read(Path)}, for a file whose contents are at hand. */
  public static Document read(Path file, byte[] bytes) throws IOException {
    try {
      Document document =
          Document.of(
              blocks(bytes, nameOf(file).toLowerCase(Locale.ROOT)),
              nameOf(file).replaceFirst("(?<=.)\\.\\w+$", ""));
      if (document.tables().isEmpty()) {
        throw new IOException(
            "no table of a PDU or an element; one needs headings such as 'Information element' and 'Length'");
      }
      return document;
    } catch (IOException fault) {
      throw new IOException(file + ": " + fault.getMessage(), fault);
    }
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static List<Block> blocks(byte[] bytes, String name) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
    if (bytes.length == 0 || bytes.length > MAX_BYTES) {
      throw new IOException(
          bytes.length == 0
              ? "the file is empty"
              : "a document may have at most " + (MAX_BYTES >> 20) + " MiB");
    }
    if (start.startsWith(COMPOUND_FILE)) {
      throw new IOException(WordFile.whyUnreadable(bytes));
    }
    if (start.startsWith("%PDF")) {
      throw new IOException("this is a PDF; give its text, as `pdftotext -layout` writes it");
    }
    if (start.startsWith("{\\rtf")) {
      throw new IOException("this is an RTF file; save it as .docx");
    }
    if (start.startsWith("PK\u0003\u0004") || name.endsWith(".docx")) {
      return WordFile.read(bytes);
    }
    String text = SpecFiles.decode(bytes);
    if (text.chars().filter(letter -> letter < '\t' || letter == '\uFFFD').count() * 100
        > text.length()) {
      throw new IOException("this is neither text nor a .docx file");
    }
    String content = WRAPPING.matcher(text.replace("\uFEFF", "")).replaceAll("");
    Optional<List<Block>> sheet = Sheet.read(content);
    return sheet.isPresent() ? sheet.get() : TextBlocks.of(content);
  }
}
