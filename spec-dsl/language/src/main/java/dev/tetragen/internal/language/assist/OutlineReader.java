package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.parse.Lexeme.Role;
import dev.tetragen.internal.language.parse.Lexemes;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts the lexemes of a file into a tree of items. */
final class OutlineReader {
  private static final int ANNOTATION_LEXEMES = 5;

  private final Outline file;
  private final List<Item> top = new ArrayList<>();
  private final Map<Integer, String> docByLine = new HashMap<>();
  private final List<String> annotations = new ArrayList<>();
  private Set<Integer> codeLines = Set.of();
  private Optional<Item> block = Optional.empty();
  private Optional<Item> current = Optional.empty();

  /** The line from which the next item takes its documentation; 0 if it takes none. */
  private int documentedFrom;

  OutlineReader(Outline file) {
    this.file = file;
  }

  List<Item> read(SourceFile source) {
    List<Lexeme> all = Lexemes.of(source);
    all.stream()
        .filter(lexeme -> lexeme.kind() == Lexeme.Kind.DOCUMENTATION)
        .forEach(doc -> docByLine.put(doc.line(), doc.text().substring("///".length()).strip()));
    List<Lexeme> code = all.stream().filter(lexeme -> !lexeme.isComment()).toList();
    codeLines = code.stream().map(Lexeme::line).collect(Collectors.toSet());
    int index = 0;
    boolean readable = false;
    while (index < code.size()) {
      Lexeme lexeme = code.get(index);
      if (lexeme.has(Role.DECLARATION)) {
        block = Optional.empty();
        // One that is nested too deeply has no roles, and is not safe to recurse over.
        readable = lexeme.has(Role.ITEM);
      }
      if (!readable) {
        index++;
        continue;
      }
      if (lexeme.has(Role.DECLARATION) || lexeme.has(Role.ITEM)) {
        endItem();
        if (annotations.isEmpty()) {
          boolean firstOnLine = index == 0 || code.get(index - 1).line() < lexeme.line();
          documentedFrom = firstOnLine ? topOfDocumentation(lexeme.line()) : 0;
        }
      }
      if (lexeme.is("@")) {
        index = readAnnotation(code, index);
      } else {
        add(lexeme);
        index++;
      }
    }
    endItem();
    return top;
  }

  private int topOfDocumentation(int itemLine) {
    int line = itemLine;
    while (docByLine.containsKey(line - 1) && !codeLines.contains(line - 1)) {
      line--;
    }
    return line;
  }

  private int readAnnotation(List<Lexeme> code, int start) {
    StringBuilder text = new StringBuilder();
    int end = start;
    do {
      text.append(code.get(end++).text());
    } while (end < Math.min(code.size(), start + ANNOTATION_LEXEMES)
        && !code.get(end).has(Role.ITEM)
        && !code.get(end).has(Role.BLOCK));
    current.map(item -> item.annotations).orElse(annotations).add(text.toString());
    return end;
  }

  private void add(Lexeme lexeme) {
    if (lexeme.has(Role.BLOCK)) {
      block = lexeme.opens() ? Optional.of(item(lexeme)) : block.flatMap(item -> item.parent);
      endItem();
      documentedFrom = 0;
    } else if (current.isPresent() || !lexeme.is(",")) {
      item(lexeme).heading.add(lexeme);
    }
  }

  /** Returns the item that is being read, which starts at {@code lexeme} if there is none. */
  private Item item(Lexeme lexeme) {
    if (current.isEmpty()) {
      Item item = new Item(file, block);
      for (int line = documentedFrom; line > 0 && line <= lexeme.line(); line++) {
        Optional.ofNullable(docByLine.get(line)).ifPresent(item.documentation::add);
      }
      item.annotations.addAll(annotations);
      annotations.clear();
      block.map(outer -> outer.children).orElse(top).add(item);
      current = Optional.of(item);
    }
    return current.get();
  }

  private void endItem() {
    current
        .filter(item -> item.last().is(","))
        .ifPresent(item -> item.heading.remove(item.last().index()));
    current = Optional.empty();
  }
}
