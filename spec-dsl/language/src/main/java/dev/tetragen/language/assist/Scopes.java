package dev.tetragen.language.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that an item can see, those that hide others first. */
record Scopes(List<Outline> files) {
  /** Returns the header of each file. */
  Stream<Symbol> namespaces() {
    return files.stream().flatMap(file -> file.header().stream());
  }

  static List<String> visibleNamespaces(Outline file) {
    return Stream.concat(file.namespace().stream(), file.imports().stream()).toList();
  }

  Stream<Symbol> declaredIn(String namespace) {
    return files.stream()
        .filter(file -> file.namespace().equals(Optional.of(namespace)))
        .flatMap(Outline::declarations)
        .filter(symbol -> !symbol.is(Kind.SYSTEM));
  }

  Stream<Symbol> topLevel(Item item, Kind... kinds) {
    Outline file = item.file;
    return Stream.concat(
            file.namespace().isPresent() ? Stream.empty() : file.declarations(),
            visibleNamespaces(file).stream().flatMap(this::declaredIn))
        .filter(symbol -> symbol.is(kinds));
  }

  /** Returns the parameters and members of a process, or the items of a system. */
  static Stream<Symbol> members(Item declaration, Kind... kinds) {
    // Several blocks may name a state: the one that is for it alone comes first.
    return Stream.concat(Declared.within(declaration).stream(), Declared.below(declaration))
        .filter(symbol -> symbol.is(kinds))
        .sorted(
            Comparator.comparing(
                symbol -> symbol.is(Kind.STATE) && symbol.item().at(0).find(",").exists()));
  }

  /** Returns the locals, earlier fields, parameters, variables and instances. */
  static Stream<Symbol> values(Item item) {
    List<Symbol> found = new ArrayList<>();
    if (!item.at(0).is("for")) {
      found.addAll(Declared.within(item));
    }
    Item inner = item;
    while (inner.parent.isPresent()) {
      Item outer = inner.parent.get();
      outer.children.subList(0, outer.children.indexOf(inner)).stream()
          .flatMap(earlier -> Declared.by(earlier).stream())
          .filter(symbol -> symbol.is(Kind.LOCAL, Kind.FIELD))
          .forEach(found::add);
      found.addAll(Declared.within(outer));
      inner = outer;
    }
    return Stream.concat(found.stream(), members(inner, Kind.VARIABLE, Kind.INSTANCE));
  }
}
