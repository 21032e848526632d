package dev.tetragen.internal.importer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.importer.draft.SpecDraft;
import dev.tetragen.internal.importer.text.TextBlocks;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Imports and audits made-up documents. */
final class Drafts {
  static final String CITED = "TS 999 001-7";

  private Drafts() {}

  static String fixture(String name) {
    try {
      return Files.readString(Path.of("src/test/resources/document", name));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  static Document document(String text) {
    return Document.of(TextBlocks.of(text), "untitled");
  }

  static String draft(String text) {
    return SpecDraft.of(document(text), CITED, "draft").text();
  }

  /** Returns the draft's lines without comments, and with single spaces. */
  static List<String> lines(String text) {
    return draft(text)
        .lines()
        .map(line -> line.replaceAll("//.*", "").replaceAll(" +", " ").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  static Compilation compile(String spec) {
    return SpecCompiler.compile(List.of(new SourceFile("draft.tspec", spec)), List.of());
  }

  static Model model(String spec) {
    Compilation compilation = compile(spec);
    assertThat(compilation.diagnostics()).as(spec).isEmpty();
    return compilation.model().orElseThrow();
  }

  /** Returns each table as its label, and the name and length of each row. */
  static List<String> outline(String text) {
    return document(text).tables().stream()
        .map(
            table ->
                table.entries().stream()
                    .map(entry -> entry.name() + " " + entry.length())
                    .collect(joining(", ", table.label() + ": ", "")))
        .toList();
  }
}
