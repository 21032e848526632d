package dev.tetragen.internal.editor.assist;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.parse.ParsedFile;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.syntax.NameUse;
import dev.tetragen.internal.language.syntax.Symbol;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers questions about one file. Lines and columns are those of a {@link Position}. */
public final class Assistant {
  private static final String PROBE = "Probe__of__an__alias";

  /**
   * What there is to say about a name.
   *
   * @param heading its declaration, without a block
   * @param paragraphs plain text: its width and offset, its documentation and its annotations
   */
  public record Description(Position name, String heading, List<String> paragraphs) {}

  private final ParsedFile file;
  private final List<ParsedFile> files;
  private @Nullable ResolvedNames names;

  /** {@code files} are those that are compiled together, {@code file} among them. */
  public Assistant(ParsedFile file, List<ParsedFile> files) {
    this.file = file;
    this.files = files;
  }

  /** Returns where the name at a cursor is declared; a namespace may have several files. */
  public List<Position> definitions(int line, int column) {
    return file.wordAt(line, column).stream()
        .flatMap(use -> meaning(use).stream())
        .map(symbol -> symbol.name().position())
        .toList();
  }

  public Optional<Description> describe(int line, int column) {
    return file.wordAt(line, column).flatMap(use -> describe(use, meaning(use)));
  }

  /** Returns what may be typed at a cursor, best first; {@code importable} are namespaces. */
  public List<Proposal> proposals(int line, int column, List<String> importable) {
    return new Completion(file, files, importable).at(line, column);
  }

  private List<Symbol> meaning(NameUse use) {
    if (names == null) {
      names = new ResolvedNames(file, files);
    }
    return names.meaning(use);
  }

  private Optional<Description> describe(NameUse use, List<Symbol> symbols) {
    if (symbols.isEmpty()) {
      return Optional.empty();
    }
    Symbol first = symbols.get(0);
    List<String> paragraphs = new ArrayList<>(measures(first));
    symbols.forEach(symbol -> paragraphs.addAll(symbol.notes()));
    return Optional.of(new Description(use.word().position(), first.heading(), paragraphs));
  }

  private List<String> measures(Symbol symbol) {
    List<SourceFile> sources = files.stream().map(ParsedFile::source).toList();
    Optional<String> namespace = SpecCompiler.namespaceOf(symbol.name().position().file());
    if (symbol.kind() != SymbolKind.ALIAS || namespace.isEmpty()) {
      return new Measures(SpecCompiler.salvage(sources)).of(symbol);
    }
    // An alias leaves no trace in the model, so an element that holds one is measured.
    String text =
        "spec " + namespace.get() + "\nelement " + PROBE + " { value : " + symbol.name() + " }";
    return SpecCompiler.salvage(
            Stream.concat(sources.stream(), Stream.of(new SourceFile(PROBE, text))).toList())
        .type(namespace.get() + "." + PROBE)
        .map(Measures::width)
        .orElse(List.of());
  }
}
