package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

  private final Outline file;
  private final Scopes scopes;

  /** {@code files} are those that are compiled together, {@code file} among them. */
  public Assistant(Outline file, List<Outline> files) {
    this.file = file;
    this.scopes = new Scopes(files);
  }

  /** Returns where the name at a cursor is declared; a namespace may have several files. */
  public List<Position> definitions(int line, int column) {
    return file.nameAt(line, column).stream()
        .flatMap(spot -> symbols(spot).stream())
        .map(
            symbol ->
                symbol.is(Kind.NAMESPACE)
                    ? symbol.at().position().through(symbol.at().lastPart().position())
                    : symbol.at().position())
        .toList();
  }

  public Optional<Description> describe(int line, int column) {
    return file.nameAt(line, column).flatMap(spot -> describe(spot, symbols(spot)));
  }

  /** Returns what may be typed at a cursor, best first; {@code importable} are namespaces. */
  public List<Proposal> proposals(int line, int column, List<String> importable) {
    return new Completion(file, scopes, importable).at(line, column);
  }

  private List<Symbol> symbols(Spot spot) {
    Optional<Symbol> symbol = new Lookup(scopes).resolve(spot);
    return symbol.isPresent() ? List.of(symbol.get()) : namespaceAround(spot);
  }

  private List<Symbol> namespaceAround(Spot spot) {
    List<String> visible = Scopes.visibleNamespaces(file);
    for (Spot end = spot.lastPart(); end.index() >= spot.index(); end = end.previous().previous()) {
      String name = end.dotted();
      if (visible.contains(name)) {
        return scopes.namespaces().filter(header -> header.name().equals(name)).toList();
      }
    }
    return List.of();
  }

  private Optional<Description> describe(Spot spot, List<Symbol> symbols) {
    if (symbols.isEmpty()) {
      return Optional.empty();
    }
    Symbol first = symbols.get(0);
    List<String> paragraphs = new ArrayList<>(measures(first));
    symbols.forEach(symbol -> paragraphs.addAll(Wording.notes(symbol)));
    return Optional.of(new Description(spot.position(), Wording.heading(first), paragraphs));
  }

  private List<String> measures(Symbol symbol) {
    List<SourceFile> sources = scopes.files().stream().map(Outline::source).toList();
    Optional<String> namespace = symbol.item().file.namespace();
    if (!symbol.is(Kind.ALIAS) || namespace.isEmpty()) {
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
