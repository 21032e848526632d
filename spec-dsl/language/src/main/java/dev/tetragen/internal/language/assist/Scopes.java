package dev.tetragen.internal.language.assist;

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
        .flatMap(Outline::declarations);
  }

  Stream<Symbol> topLevel(Item item, Kind... kinds) {
    Outline file = item.file;
    return Stream.concat(
            file.namespace().isPresent() ? Stream.empty() : file.declarations(),
            visibleNamespaces(file).stream().flatMap(this::declaredIn))
        .filter(symbol -> symbol.is(kinds));
  }

  /** Returns what a declaration holds, and also what those that it extends hold. */
  Stream<Symbol> members(Item declaration, Kind... kinds) {
    if (declaration.keyword().equals("system")) {
      return ofSystem(declaration).filter(symbol -> symbol.is(kinds));
    }
    List<Item> layers = withBases(declaration);
    // Several blocks may name a state: first comes one that is for it alone, in the remotest base.
    Comparator<Symbol> states =
        Comparator.comparing((Symbol state) -> state.item().at(0).find(",").exists())
            .thenComparing(state -> -state.item().parent.map(layers::indexOf).orElse(0));
    List<Symbol> found =
        layers.stream()
            .flatMap(each -> Stream.concat(Declared.within(each).stream(), Declared.below(each)))
            .filter(symbol -> symbol.is(kinds))
            .toList();
    return Stream.concat(
        found.stream().filter(symbol -> !symbol.is(Kind.STATE)),
        found.stream().filter(symbol -> symbol.is(Kind.STATE)).sorted(states));
  }

  /** A system has only its own parameters, but also sees the items of those that extend it. */
  private Stream<Symbol> ofSystem(Item system) {
    Stream<Item> family =
        system.at(0).is("abstract")
            ? files.stream()
                .flatMap(Outline::declarations)
                .filter(each -> each.is(Kind.SYSTEM))
                .map(each -> withBases(each.item()))
                .filter(layers -> layers.contains(system))
                .flatMap(List::stream)
            : Stream.empty();
    return Stream.concat(
        Declared.within(system).stream(),
        Stream.concat(withBases(system).stream(), family).distinct().flatMap(Declared::below));
  }

  /** Returns what a declaration could extend. */
  Stream<Symbol> bases(Item declaration) {
    return declaration.keyword().equals("system")
        ? topLevel(declaration, Kind.SYSTEM).filter(each -> each.item().at(0).is("abstract"))
        : topLevel(declaration, Kind.PROCESS);
  }

  private List<Item> withBases(Item declaration) {
    List<Item> found = new ArrayList<>(List.of(declaration));
    for (int next = 0; next < found.size(); next++) {
      Item derived = found.get(next);
      int first = derived.at(0).find("extends").index();
      derived
          .spots()
          .filter(name -> name.index() > first && name.isName())
          .filter(name -> !name.next().is(".") && !name.opener().exists())
          .flatMap(name -> base(name).stream())
          .filter(base -> !found.contains(base))
          .forEachOrdered(found::add);
    }
    return found;
  }

  private Optional<Item> base(Spot name) {
    Stream<Symbol> candidates =
        name.previous().is(".")
            ? declaredIn(name.previous().previous().dotted())
            : bases(name.item());
    return candidates.filter(each -> each.name().equals(name.text())).findFirst().map(Symbol::item);
  }

  /** Returns the locals, earlier fields, parameters, variables and instances. */
  Stream<Symbol> values(Item item) {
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
    return Stream.concat(
        found.stream(), members(inner, Kind.PARAMETER, Kind.VARIABLE, Kind.INSTANCE));
  }
}
