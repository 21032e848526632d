package dev.tetragen.internal.editor.lsp;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which files belong together. docs/editing.md gives the rules. */
final class Projects {
  private final Map<String, SpecDocument> documents;
  private final List<Path> roots;
  private final Path library;
  private final Map<String, List<SpecDocument>> byNamespace;
  private final Map<Path, Path> projectByFolder = new HashMap<>();

  /** The documents are by {@link Uris#key}, and all paths are real. */
  Projects(Map<String, SpecDocument> documents, List<Path> roots, Path library) {
    this.documents = documents;
    this.roots = roots;
    this.library = library;
    this.byNamespace = documents.values().stream().collect(groupingBy(SpecDocument::namespace));
  }

  Optional<SpecDocument> document(String uri) {
    return Optional.ofNullable(documents.get(Uris.key(uri)));
  }

  /** Returns all but the files of a library that the editor has neither open nor in its folders. */
  Stream<SpecDocument> own() {
    return documents.values().stream()
        .filter(
            each ->
                each.version != null
                    || !isIn(each, library)
                    || roots.stream().anyMatch(root -> isIn(each, root)));
  }

  List<SpecDocument> library() {
    return documents.values().stream().filter(each -> isIn(each, library)).toList();
  }

  List<String> importable(SpecDocument user) {
    return byNamespace.keySet().stream()
        .filter(name -> !name.contains(":") && !filesOf(name, user).isEmpty())
        .sorted()
        .toList();
  }

  /** Returns the files that a document is compiled with, by namespace. */
  Map<String, Set<SpecDocument>> unit(SpecDocument user) {
    Map<String, Set<SpecDocument>> unit = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(List.of(user.namespace()));
    while (!wanted.isEmpty()) {
      String namespace = wanted.remove();
      if (!unit.containsKey(namespace)) {
        Set<SpecDocument> files = filesOf(namespace, user);
        unit.put(namespace, files);
        files.forEach(file -> wanted.addAll(file.parsed().imports()));
      }
    }
    return unit;
  }

  private Set<SpecDocument> filesOf(String namespace, SpecDocument user) {
    if (user.path.isEmpty() && user.namespace().equals(namespace)) {
      return Set.of(user);
    }
    List<SpecDocument> all =
        byNamespace.getOrDefault(namespace, List.of()).stream()
            .filter(each -> each.path.isPresent())
            .sorted(Comparator.comparingInt(each -> distance(user, each)))
            .toList();
    return Stream.of(
            Optional.of(user), all.stream().filter(each -> isIn(each, library)).findFirst())
        .flatMap(Optional::stream)
        .map(member -> inProjectOf(member, all))
        .filter(files -> !files.isEmpty())
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(each -> areInOneBuild(user, each))
                    .findFirst()
                    .map(member -> inProjectOf(member, all)))
        .orElse(Set.of());
  }

  /** A folder that declares a name again holds another version, or another project. */
  private Set<SpecDocument> inProjectOf(SpecDocument member, List<SpecDocument> nearestFirst) {
    Optional<Path> project = projectOf(member);
    Map<Optional<Path>, List<SpecDocument>> byFolder = new LinkedHashMap<>();
    nearestFirst.stream()
        .filter(each -> projectOf(each).equals(project))
        .forEach(
            each -> byFolder.computeIfAbsent(each.folder(), key -> new ArrayList<>()).add(each));
    boolean whole = project.filter(this::isCompiledWhole).isPresent();
    Set<SpecDocument> files = new LinkedHashSet<>();
    Set<String> taken = new HashSet<>();
    for (List<SpecDocument> folder : byFolder.values()) {
      List<String> names =
          folder.stream().flatMap(each -> each.parsed().declaredNames().stream()).toList();
      if (whole || Collections.disjoint(taken, names)) {
        files.addAll(folder);
        taken.addAll(names);
      }
    }
    return files;
  }

  Optional<Path> projectOf(SpecDocument document) {
    return document.folder().map(folder -> projectByFolder.computeIfAbsent(folder, this::project));
  }

  private Path project(Path folder) {
    return upFrom(folder)
        .filter(this::isCompiledWhole)
        .findFirst()
        .or(
            () ->
                upFrom(folder)
                    .filter(each -> roots.stream().anyMatch(each::startsWith))
                    .filter(
                        each ->
                            roots.contains(each)
                                || isMavenModule(each)
                                || Files.exists(each.resolve(".git")))
                    .findFirst())
        .orElse(folder);
  }

  private boolean isCompiledWhole(Path folder) {
    return folder.equals(library) || isSourceFolder(folder);
  }

  private static boolean areInOneBuild(SpecDocument user, SpecDocument other) {
    return user.folder().stream()
        .flatMap(Projects::upFrom)
        .anyMatch(folder -> isIn(other, folder) && isMavenModule(folder));
  }

  /** Counts the steps up from the user's folder to one that holds the other, then those down. */
  private static int distance(SpecDocument user, SpecDocument other) {
    long up =
        user.folder().stream().flatMap(Projects::upFrom).filter(each -> !isIn(other, each)).count();
    return (int) up * Short.MAX_VALUE + other.folder().map(Path::getNameCount).orElse(0);
  }

  private static boolean isIn(SpecDocument document, Path folder) {
    return document.path.filter(path -> path.startsWith(folder)).isPresent();
  }

  static Optional<Path> sourceFolderOf(Path folder) {
    return upFrom(folder).filter(Projects::isSourceFolder).findFirst();
  }

  private static boolean isSourceFolder(Path folder) {
    return folder.endsWith("src/main/tspec");
  }

  static boolean isMavenModule(@Nullable Path folder) {
    return folder != null && Files.exists(folder.resolve("pom.xml"));
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent);
  }
}
