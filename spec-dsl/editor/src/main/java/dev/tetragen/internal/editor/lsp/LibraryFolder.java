package dev.tetragen.internal.editor.lsp;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gives the built-in library a place on disk, since an editor can go only to a file. */
public final class LibraryFolder {
  private LibraryFolder() {}

  /** Returns the folder that holds the files; for those of a jar, one that lasts for this run. */
  public static Path of(List<SourceFile> library) throws IOException {
    List<Path> paths =
        library.stream().map(file -> Path.of(file.path()).toAbsolutePath().normalize()).toList();
    if (!paths.isEmpty() && paths.stream().allMatch(Files::isRegularFile)) {
      return commonFolder(paths);
    }
    Path copy = Files.createTempDirectory("tetragen-library-");
    copy.toFile().deleteOnExit();
    for (int index = 0; index < paths.size(); index++) {
      Path file = copy;
      for (Path name : commonFolder(paths).relativize(paths.get(index))) {
        file = file.resolve(name);
        file.toFile().deleteOnExit();
      }
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.writeString(file, library.get(index).text());
    }
    return copy;
  }

  private static Path commonFolder(List<Path> files) {
    Path folder = requireNonNull(files.get(0).getParent());
    for (Path file : files) {
      while (!file.startsWith(folder)) {
        folder = requireNonNull(folder.getParent());
      }
    }
    return folder;
  }
}
