package dev.tetragen.internal.editor.lsp;

import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The saved specs under some folders. A file is read again only when it has changed. */
final class DiskSpecs {
  private record Read(FileTime modified, long size, SpecDocument document) {}

  private final Set<Path> found = new LinkedHashSet<>();
  private final Map<Path, Read> read = new HashMap<>();

  void forgetFolders() {
    found.clear();
  }

  /** Adds the specs in a folder, down to that depth. What cannot be read is left out. */
  void search(Path root, int depth) {
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new Finder(root));
    } catch (IOException impossible) {
      throw new IllegalStateException("the finder passes over every failure", impossible);
    }
  }

  /** Returns the files by {@link Uris#key}. */
  Map<String, SpecDocument> documents() {
    read.keySet().retainAll(found);
    Map<String, SpecDocument> documents = new HashMap<>();
    for (Path file : found) {
      try {
        documents.putIfAbsent(Uris.key(file), document(file));
      } catch (IOException goneOrUnreadable) {
        read.remove(file);
      }
    }
    return documents;
  }

  private SpecDocument document(Path file) throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    Read last = read.get(file);
    if (last == null || !last.modified.equals(now.lastModifiedTime()) || last.size != now.size()) {
      SpecDocument document = new SpecDocument(file.toUri().toString(), SpecFiles.text(file), null);
      last = new Read(now.lastModifiedTime(), now.size(), document);
      read.put(file, last);
    }
    return last.document;
  }

  private final class Finder extends SimpleFileVisitor<Path> {
    private final Path root;

    Finder(Path root) {
      this.root = root;
    }

    /** A build copies specs into {@code target}, where each would clash with its original. */
    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      String name = String.valueOf(folder.getFileName());
      boolean foreign =
          name.startsWith(".")
              || name.equals("node_modules")
              || (name.equals("target") && Projects.isMavenModule(folder.getParent()));
      return foreign && !folder.equals(root)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile() && SpecFiles.isSpec(String.valueOf(file.getFileName()))) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, IOException failure) {
      return FileVisitResult.CONTINUE;
    }
  }
}
