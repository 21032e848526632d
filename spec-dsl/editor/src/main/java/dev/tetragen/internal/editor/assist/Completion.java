package dev.tetragen.internal.editor.assist;

import dev.tetragen.internal.language.parse.Lexemes;
import dev.tetragen.internal.language.parse.ParsedFile;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameUse;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the words that fit at a cursor. The editor picks those that match what is typed. */
record Completion(ParsedFile file, List<ParsedFile> files, List<String> importable) {
  List<Proposal> at(int line, int column) {
    List<String> lines = new ArrayList<>(List.of(file.source().text().split("\n", -1)));
    if (line < 1 || line > lines.size()) {
      return List.of();
    }
    String text = lines.get(line - 1);
    int characters = text.codePointCount(0, text.length());
    int start = text.offsetByCodePoints(0, Math.min(column - 1, characters));
    int end = start;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    String before = text.substring(0, start);
    if (start < end && Character.isDigit(text.charAt(start))) {
      return List.of();
    }
    if (before.endsWith("@") && !before.contains("//")) {
      return keywords(Lexemes.ANNOTATIONS.stream()).toList();
    }
    lines.set(line - 1, before + Name.CURSOR + text.substring(end));
    ParsedFile edited =
        new ParsedFile(new SourceFile(file.source().path(), String.join("\n", lines)));
    Optional<NameUse> word = edited.wordAt(line, before.codePointCount(0, start) + 1);
    return edited
        .expected()
        .map(
            at ->
                at.name() && word.isPresent()
                    ? proposals(edited, word.get(), at)
                    : keywords(at.keywords().stream()).toList())
        .orElse(List.of());
  }

  private static boolean isWordPart(char character) {
    return character == '_' || (character < 0x80 && Character.isLetterOrDigit(character));
  }

  private List<Proposal> proposals(ParsedFile edited, NameUse use, ParsedFile.Expected at) {
    ResolvedNames names =
        new ResolvedNames(
            edited, files.stream().map(each -> each.equals(file) ? edited : each).toList());
    List<String> words = new ArrayList<>(names.builtIn());
    if (at.inOffer() && words.contains("true")) {
      words.add("any");
    }
    words.addAll(at.keywords());
    Map<String, Proposal> found = new LinkedHashMap<>();
    Stream.of(
            names
                .fitting()
                .map(symbol -> new Proposal(symbol.name().text(), symbol.kind(), symbol.heading())),
            namespaces(edited, use),
            keywords(words.stream()))
        .flatMap(part -> part)
        .forEach(proposal -> found.putIfAbsent(proposal.word(), proposal));
    return List.copyOf(found.values());
  }

  /** Returns the rest of each namespace that starts as typed. */
  private Stream<Proposal> namespaces(ParsedFile edited, NameUse use) {
    String typed = use.path().text().replace(Name.CURSOR, "");
    boolean importing = edited.imports().stream().anyMatch(name -> name.contains(Name.CURSOR));
    boolean inHeader =
        edited.visibleNamespaces().stream().anyMatch(name -> name.contains(Name.CURSOR));
    return (inHeader ? importable : file.visibleNamespaces())
        .stream()
            .filter(name -> name.startsWith(typed) && (inHeader || !typed.isEmpty()))
            .filter(name -> !importing || !file.namespace().equals(Optional.of(name)))
            .map(name -> new Proposal(name.substring(typed.length()), SymbolKind.NAMESPACE, ""));
  }

  private static Stream<Proposal> keywords(Stream<String> words) {
    return words.map(word -> new Proposal(word, SymbolKind.KEYWORD, ""));
  }
}
