package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.TspecParser.DeclarationContext;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.syntax.FileNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameUse;
import dev.tetragen.internal.language.syntax.Symbol;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** One file for an editor: its syntax tree, with error nodes where it is faulty, and its names. */
public final class ParsedFile {
  private final SourceFile source;
  private final FileNode tree;
  private final SymbolCollector symbols;
  private Optional<GrammarPrefix> atCursor = Optional.empty();

  public ParsedFile(SourceFile source) {
    List<? extends Token> all = Tokens.withinLimit(source);
    Nodes nodes = new Nodes(source, all, new Diagnostics());
    FileBuilder builder = new FileBuilder(nodes);
    this.source = source;
    this.symbols = new SymbolCollector(nodes);
    for (List<Token> chunk : DeclarationSplitter.declarations(all)) {
      List<DeclarationContext> declarations = parse(chunk);
      builder.add(declarations);
      declarations.forEach(symbols::add);
    }
    this.tree = builder.build();
  }

  private List<DeclarationContext> parse(List<Token> chunk) {
    if (Depth.excess(chunk).isPresent() || Tokens.tooLong(chunk).isPresent()) {
      return List.of();
    }
    boolean hasCursor = chunk.stream().anyMatch(token -> token.getText().equals(Name.CURSOR));
    return (hasCursor ? Optional.<List<DeclarationContext>>empty() : SpecParser.ifFaultless(chunk))
        .or(
            () -> {
              TokenRepair repair = new TokenRepair(chunk);
              atCursor = atCursor.or(repair::atCursor);
              return Optional.of(repair.tokens())
                  .filter(tokens -> !tokens.isEmpty() && Depth.excess(tokens).isEmpty())
                  .flatMap(SpecParser::ifFaultless);
            })
        .orElse(List.of());
  }

  public SourceFile source() {
    return source;
  }

  public FileNode tree() {
    return tree;
  }

  /** Returns the namespace, unless the file has no header. */
  public Optional<String> namespace() {
    return tree.spec().map(Name::text).filter(name -> !name.contains(Name.MISSING));
  }

  public List<String> imports() {
    return tree.imports().stream().map(Name::text).toList();
  }

  public List<String> visibleNamespaces() {
    return Stream.concat(namespace().stream(), imports().stream()).toList();
  }

  /** Returns the names of the top-level declarations. */
  public List<String> declaredNames() {
    return symbols().stream()
        .filter(symbol -> symbol.owner().isEmpty() && symbol.kind() != SymbolKind.NAMESPACE)
        .map(symbol -> symbol.name().text())
        .toList();
  }

  /** Returns all that the file declares, its namespace included. */
  public List<Symbol> symbols() {
    return symbols.declared();
  }

  /** Returns each word that is no keyword, in order. */
  public List<NameUse> words() {
    return symbols.words();
  }

  /** Returns the word that a cursor before this column touches. */
  public Optional<NameUse> wordAt(int line, int column) {
    return words().stream()
        .filter(
            use -> {
              Position at = use.word().position();
              return at.line() == line
                  && at.column() <= column
                  && column <= at.column() + at.length();
            })
        .findFirst();
  }

  /**
   * What the grammar allows at the cursor.
   *
   * @param inOffer whether that is in a line of an environment
   */
  public record Expected(boolean name, List<String> keywords, boolean inOffer) {}

  /** Returns nothing unless {@link Name#CURSOR} is in the text, outside comments and strings. */
  public Optional<Expected> expected() {
    return atCursor.map(
        at -> new Expected(at.then(TspecLexer.ID).isPossible(), at.keywords(), at.isInOffer()));
  }
}
