package dev.tetragen.internal.editor.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;

/** A spec on disk, which can be given a new text with nothing else about the file changed. */
public final class SavedSpec {
  private static final List<Charset> ENCODINGS =
      List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"));

  private final Path file;
  private final byte[] bytes;
  private final String text;

  public SavedSpec(Path file) throws IOException {
    this.file = file;
    this.bytes = SpecFiles.bytes(file);
    this.text = SpecFiles.decode(bytes);
  }

  /** Returns the text with its line ends and its byte-order mark. */
  public String text() {
    return text;
  }

  /** Replaces the file in one move; through a link, the file that it leads to. */
  public void replace(String newText) throws IOException {
    byte[] newBytes = newText.getBytes(encoding());
    Path target = file.toRealPath();
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        target.resolveSibling(
            "." + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    try {
      // A copy has the permissions and the owner of the original.
      Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
      Files.write(draft, newBytes, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.DSYNC);
      if (!Arrays.equals(Files.readAllBytes(target), bytes)) {
        throw new IOException(file + ": changed while it was being formatted");
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AccessDeniedException denied) {
      throw new IOException(file + ": permission denied to write in its folder", denied);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns the encoding that gives the file's own bytes back. */
  private Charset encoding() throws IOException {
    for (Charset encoding : ENCODINGS) {
      if (Arrays.equals(text.getBytes(encoding), bytes)) {
        return encoding;
      }
    }
    throw new IOException(
        file + ": has bytes that are not UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
  }
}
