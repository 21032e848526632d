package dev.tetragen.internal.editor.lsp;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Editors differ in what they escape in a URI, so files are compared by their paths. */
final class Uris {
  private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:%.~-]+|%(?!\\p{XDigit}{2})");

  private Uris() {}

  /** Returns the file that a URI names; an editor's unnamed buffer has none. */
  static Optional<Path> path(String uri) {
    if (!uri.startsWith("file:")) {
      return Optional.empty();
    }
    HexFormat escapes = HexFormat.of().withPrefix("%");
    String escaped =
        UNESCAPED
            .matcher(uri.replaceFirst("^file:(/(?!/)|//localhost/)", "file:///"))
            .replaceAll(run -> escapes.formatHex(run.group().getBytes(StandardCharsets.UTF_8)));
    try {
      return Optional.of(Path.of(URI.create(escaped)).normalize());
    } catch (IllegalArgumentException notLocal) {
      return Optional.empty();
    }
  }

  /** Returns the same for every spelling of a file, and every link to it. */
  static String key(String uri) {
    return path(uri).map(Uris::key).orElse(uri);
  }

  static String key(Path path) {
    return real(path).toUri().toString();
  }

  /** Follows links as far as the path exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notSavedYet) {
      Path folder = path.getParent();
      return folder == null ? path : real(folder).resolve(path.getFileName());
    }
  }
}
