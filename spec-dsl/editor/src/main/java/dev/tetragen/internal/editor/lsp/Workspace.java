package dev.tetragen.internal.editor.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Every spec that the editor can see: its buffers, over the files in its folders. */
final class Workspace {
  private final Path library;
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Map<String, SpecDocument> buffers = new HashMap<>();
  private final DiskSpecs disk = new DiskSpecs();
  private boolean searched;

  Workspace(Path library) {
    this.library = library;
  }

  void addFolder(String uri) {
    Uris.path(uri).ifPresent(folders::add);
    searchAgain();
  }

  void removeFolder(String uri) {
    Uris.path(uri).ifPresent(folders::remove);
    searchAgain();
  }

  /** Says that files may have come or gone. */
  void searchAgain() {
    searched = false;
  }

  void put(SpecDocument buffer) {
    if (buffers.put(Uris.key(buffer.uri), buffer) == null) {
      searchAgain();
    }
  }

  void close(String uri) {
    buffers.remove(Uris.key(uri));
    searchAgain();
  }

  Optional<SpecDocument> buffer(String uri) {
    return Optional.ofNullable(buffers.get(Uris.key(uri)));
  }

  /** Returns the specs as they are now. */
  Projects projects() {
    List<Path> roots = folders.stream().map(Uris::real).toList();
    if (!searched) {
      search();
    }
    Map<String, SpecDocument> all = new TreeMap<>(disk.documents());
    all.putAll(buffers);
    return new Projects(all, roots, Uris.real(library));
  }

  private void search() {
    disk.forgetFolders();
    folders.forEach(folder -> disk.search(folder, Integer.MAX_VALUE));
    disk.search(library, Integer.MAX_VALUE);
    // An open file has its neighbours, even where the folders do not reach.
    for (SpecDocument buffer : buffers.values()) {
      Optional<Path> sourceFolder = buffer.folder().flatMap(Projects::sourceFolderOf);
      if (sourceFolder.isPresent()) {
        disk.search(sourceFolder.get(), Integer.MAX_VALUE);
      } else {
        buffer.folder().ifPresent(folder -> disk.search(folder, 1));
      }
    }
    searched = true;
  }
}
