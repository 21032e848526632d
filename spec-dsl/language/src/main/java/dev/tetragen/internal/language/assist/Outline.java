package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The items of one file, as far as they can be made out. */
public final class Outline {
  private final SourceFile source;
  private final List<Item> items;

  public Outline(SourceFile source) {
    this.source = source;
    this.items = new OutlineReader(this).read(source);
  }

  public SourceFile source() {
    return source;
  }

  /** Returns the namespace, unless the file has no header. */
  public Optional<String> namespace() {
    return header().map(Symbol::name);
  }

  public List<String> imports() {
    return headers("import").map(item -> item.at(1).lastPart().dotted()).toList();
  }

  /** Returns the names of the top-level declarations. */
  public List<String> declaredNames() {
    return declarations().map(Symbol::name).toList();
  }

  Optional<Symbol> header() {
    return headers("spec")
        .findFirst()
        .map(item -> new Symbol(Kind.NAMESPACE, item.at(1).lastPart().dotted(), item.at(1)));
  }

  private Stream<Item> headers(String keyword) {
    return items.stream().filter(item -> item.at(0).is(keyword) && item.at(1).isName());
  }

  Stream<Symbol> declarations() {
    return items.stream().flatMap(item -> Declared.by(item).stream());
  }

  Stream<Spot> spots() {
    return items.stream().flatMap(Item::withDescendants).flatMap(Item::spots);
  }

  /** Returns the name that a cursor before this column touches. */
  Optional<Spot> nameAt(int line, int column) {
    return spots()
        .filter(spot -> spot.isName() && spot.position().line() == line)
        .filter(spot -> spot.position().column() <= column)
        .filter(spot -> column <= spot.position().column() + spot.position().length())
        .findFirst();
  }
}
