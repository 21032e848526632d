package dev.tetragen.internal.editor.lsp;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import java.nio.file.Path;
import java.util.*;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Keeps the editor's list of problems in step with the specs. */
final class DiagnosticPublisher {
  /** Files of one project that agree on what each namespace is, so that one run checks them all. */
  private record Batch(
      Optional<Path> project, Map<String, Set<SpecDocument>> unit, Set<SpecDocument> members) {
    boolean takes(Optional<Path> otherProject, Map<String, Set<SpecDocument>> other) {
      return project.equals(otherProject)
          && other.entrySet().stream()
              .allMatch(
                  each ->
                      each.getValue().equals(unit.getOrDefault(each.getKey(), each.getValue())));
    }

    List<SpecDocument> files() {
      return unit.values().stream()
          .flatMap(Set::stream)
          .sorted(Comparator.comparing(file -> file.source.path()))
          .toList();
    }
  }

  private final LanguageClient client;
  private Map<List<SpecDocument>, List<Diagnostic>> compiled = Map.of();
  private Map<String, PublishDiagnosticsParams> shown = Map.of();

  DiagnosticPublisher(LanguageClient client) {
    this.client = client;
  }

  void update(Projects projects) {
    Map<String, PublishDiagnosticsParams> now = new TreeMap<>();
    find(projects)
        .forEach(
            (document, diagnostics) ->
                now.put(
                    document.uri,
                    new PublishDiagnosticsParams(
                        document.uri,
                        diagnostics.stream().map(each -> convert(each, document)).toList(),
                        document.version)));
    // First, since a file that has been opened may come again under another spelling of its URI.
    shown.keySet().stream()
        .filter(uri -> !now.containsKey(uri))
        .forEach(uri -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    now.values().stream()
        .filter(report -> !report.equals(shown.get(report.getUri())))
        .forEach(client::publishDiagnostics);
    shown = now;
  }

  /** Returns an entry for each open file, and for each other that has a problem. */
  private Map<SpecDocument, Set<Diagnostic>> find(Projects projects) {
    List<SpecDocument> own = projects.own().toList();
    List<SourceFile> library = projects.library().stream().map(file -> file.source).toList();
    Map<List<SpecDocument>, List<Diagnostic>> results = new HashMap<>();
    Map<SpecDocument, Set<Diagnostic>> found = new HashMap<>();
    for (Batch batch : batches(projects, own)) {
      List<SpecDocument> files = batch.files();
      List<Diagnostic> diagnostics =
          compiled.containsKey(files)
              ? compiled.get(files)
              : SpecCompiler.compile(files.stream().map(file -> file.source).toList(), library)
                  .diagnostics();
      results.put(files, diagnostics);
      for (SpecDocument file : files) {
        // A spec that replaces a part of the library can break the rest of it.
        if (batch.members.contains(file) || !own.contains(file)) {
          diagnostics.stream()
              .filter(diagnostic -> diagnostic.position().file().equals(file.source))
              .forEach(found.computeIfAbsent(file, key -> new LinkedHashSet<>())::add);
        }
      }
    }
    compiled = results;
    found.entrySet().removeIf(each -> each.getKey().version == null && each.getValue().isEmpty());
    return found;
  }

  private static List<Batch> batches(Projects projects, List<SpecDocument> documents) {
    List<Batch> batches = new ArrayList<>();
    for (SpecDocument document : documents) {
      Optional<Path> project = projects.projectOf(document);
      Map<String, Set<SpecDocument>> unit = projects.unit(document);
      Batch batch =
          batches.stream().filter(each -> each.takes(project, unit)).findFirst().orElse(null);
      if (batch == null) {
        batch = new Batch(project, new HashMap<>(), new HashSet<>());
        batches.add(batch);
      }
      batch.unit.putAll(unit);
      batch.members.add(document);
    }
    return batches;
  }

  private static org.eclipse.lsp4j.Diagnostic convert(
      Diagnostic diagnostic, SpecDocument document) {
    return new org.eclipse.lsp4j.Diagnostic(
        document.range(diagnostic.position()),
        diagnostic.message(),
        diagnostic.code().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "tetragen",
        diagnostic.code().id());
  }
}
