package dev.tetragen.internal.editor.assist;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.parse.ParsedFile;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameIndex;
import dev.tetragen.internal.language.syntax.NameUse;
import dev.tetragen.internal.language.syntax.Symbol;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names of one file: what the resolver noted about them, and the symbols that they lead to. */
final class ResolvedNames {
  private final ParsedFile file;
  private final NameIndex index;
  private final Map<Position, Symbol> symbols = new LinkedHashMap<>();

  ResolvedNames(ParsedFile file, List<ParsedFile> files) {
    this.file = file;
    this.index = SpecCompiler.namesIn(file, files);
    files.forEach(
        each -> each.symbols().forEach(symbol -> symbols.put(symbol.name().position(), symbol)));
  }

  /** Returns what a word means. Only a namespace can be several symbols, one in each file. */
  List<Symbol> meaning(NameUse use) {
    Symbol symbol = symbols.get(index.declarationOf(use).orElse(use.word().position()));
    return symbol == null || symbol.kind() == SymbolKind.NAMESPACE
        ? namespaceAround(use)
        : List.of(symbol);
  }

  private List<Symbol> namespaceAround(NameUse use) {
    return file.words().stream()
        .dropWhile(each -> !each.equals(use))
        .takeWhile(each -> each.equals(use) || each.path().text().startsWith(use.path() + "."))
        .map(each -> each.path().text())
        .filter(file.visibleNamespaces()::contains)
        .reduce((shorter, longer) -> longer)
        .stream()
        .flatMap(
            name ->
                symbols.values().stream()
                    .filter(
                        each ->
                            each.kind() == SymbolKind.NAMESPACE && each.name().text().equals(name)))
        .toList();
  }

  /** Returns the symbols that fit in place of {@link Name#CURSOR}, best first. */
  Stream<Symbol> fitting() {
    return index.candidates().stream()
        .flatMap(
            each ->
                Stream.ofNullable(symbols.get(each.declaration()))
                    .filter(symbol -> each.kinds().contains(symbol.kind())))
        .filter(symbol -> !symbol.name().text().equals(Name.CURSOR));
  }

  /** Returns the words that fit there, and that nothing declares. */
  List<String> builtIn() {
    return index.builtIn();
  }
}
