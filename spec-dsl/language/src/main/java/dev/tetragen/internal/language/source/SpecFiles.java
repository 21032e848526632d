package dev.tetragen.internal.language.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Finds spec files and reads them, however an editor saved them. */
public final class SpecFiles {
  /** Where specs lie in a jar. */
  public static final String PACKED = "META-INF/tspec";

  private static final String EXTENSION = ".tspec";
  private static final int MAX_BYTES = 8 << 20;

  private SpecFiles() {}

  /** Reads each file, and every spec file under each folder, once and in a fixed order. */
  public static List<SourceFile> read(List<Path> roots) throws IOException {
    return read(roots, file -> true);
  }

  /** As {@link #read(List)}, but opens only the files that are wanted. */
  public static List<SourceFile> read(List<Path> roots, Predicate<Path> wanted) throws IOException {
    Set<Path> seen = new HashSet<>();
    List<SourceFile> sources = new ArrayList<>();
    for (Path root : roots) {
      for (Path file : find(root)) {
        if (wanted.test(file) && seen.add(file.toRealPath())) {
          sources.add(read(file));
        }
      }
    }
    return sources;
  }

  /** Reads the specs in a jar, or in a folder of classes. */
  public static List<SourceFile> packedIn(Path classes) throws IOException {
    if (Files.isDirectory(classes)) {
      return readIfThere(classes.resolve(PACKED));
    }
    if (!Files.exists(classes) || !classes.toString().endsWith(".jar")) {
      return List.of();
    }
    try (FileSystem jar = FileSystems.newFileSystem(classes)) {
      return readIfThere(jar.getPath(PACKED)).stream()
          .map(file -> new SourceFile(classes + "!/" + file.path(), file.text()))
          .toList();
    } catch (ZipException damaged) {
      throw new IOException(classes + ": not a jar, or a damaged one", damaged);
    }
  }

  private static List<SourceFile> readIfThere(Path folder) throws IOException {
    return Files.isDirectory(folder) ? read(List.of(folder)) : List.of();
  }

  private static List<Path> find(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of(root);
    }
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> isSpec(String.valueOf(file.getFileName())) && Files.isRegularFile(file))
          .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
          .toList();
    } catch (UncheckedIOException failure) {
      throw requireNonNull(failure.getCause());
    }
  }

  /** Hidden files are editors' locks and backups. */
  public static boolean isSpec(String name) {
    return name.endsWith(EXTENSION) && !name.startsWith(".");
  }

  /** Refuses a file that is too large, before it is read. */
  public static void requireSmall(String file, long bytes) throws IOException {
    if (bytes > MAX_BYTES) {
      throw new IOException(file + ": a spec file may have at most " + (MAX_BYTES >> 20) + " MiB");
    }
  }

  private static SourceFile read(Path file) throws IOException {
    return new SourceFile(file.toString(), text(file));
  }

  /** Returns the text of a spec file, with its own line ends and byte-order mark. */
  public static String text(Path file) throws IOException {
    return decode(bytes(file));
  }

  /** Reads no further than the limit: a pipe or a device has no size to ask for. */
  public static byte[] bytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      requireSmall(file.toString(), bytes.length);
      return bytes;
    }
  }

  /** Decodes UTF-8 or UTF-16, and falls back on Windows-1252. */
  public static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      // One such character pasted into a file with a mark must not turn the mark into three
      // letters.
      return new String(bytes, Charset.forName("windows-1252"))
          .replaceFirst("^\u00EF\u00BB\u00BF", "\uFEFF");
    }
  }
}
