package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The way to a variant of a choice or family, through any families inside it. */
record VariantPath(List<UnionDef.Variant> steps) {
  /** Returns the way to every variant, each family before its members. */
  static List<VariantPath> allOf(UnionDef union) {
    List<VariantPath> paths = new ArrayList<>();
    new VariantPath(List.of()).addBelow(union, paths);
    return paths;
  }

  static List<Name> namesIn(UnionDef union) {
    return allOf(union).stream()
        .map(path -> new Name(path.last().name(), path.type().position()))
        .toList();
  }

  private void addBelow(UnionDef union, List<VariantPath> paths) {
    for (UnionDef.Variant variant : union.variants()) {
      VariantPath path =
          new VariantPath(Stream.concat(steps.stream(), Stream.of(variant)).toList());
      paths.add(path);
      if (variant.type() instanceof FamilyDef inner) {
        path.addBelow(inner, paths);
      }
    }
  }

  /** Returns what {@code name} can mean. A variant of the union itself hides those further in. */
  static List<VariantPath> named(UnionDef union, String name) {
    return union
        .variant(name)
        .map(direct -> List.of(new VariantPath(List.of(direct))))
        .orElseGet(
            () ->
                allOf(union).stream()
                    .filter(
                        path ->
                            path.type().name().simple().equals(name)
                                || path.type().name().toString().equals(name))
                    .toList());
  }

  /** Returns the one way that {@code name} means; {@code noun} says what there is none of. */
  static VariantPath require(FileScope file, Type type, Name name, String noun) {
    if (!(type instanceof UnionDef union)) {
      throw file.error(
          Code.TYPE_MISMATCH,
          name.position(),
          "only a choice or a family has variants, not " + type);
    }
    List<VariantPath> found = named(union, name.text());
    found.forEach(path -> file.names().link(name, path.type().position()));
    if (found.isEmpty()) {
      file.names().offer(name, namesIn(union));
      if (!name.text().startsWith(Name.CURSOR)) {
        file.offerTopLevel(name, Wanted.PDU);
      }
      throw file.unknown(
          union + " has no " + noun, name, namesIn(union).stream().map(Name::text).toList());
    }
    if (found.size() > 1) {
      String options =
          found.stream().map(path -> path.type().name().toString()).collect(joining(" or "));
      throw file.error(
          Code.AMBIGUOUS_NAME,
          name.position(),
          "'" + name + "' is ambiguous in " + union + ": it may be " + options);
    }
    return found.get(0);
  }

  UnionDef.Variant last() {
    return steps.get(steps.size() - 1);
  }

  NamedType type() {
    return last().type();
  }

  /** Returns whether this is {@code other}, or leads on from it. */
  boolean isWithin(VariantPath other) {
    return steps.size() >= other.steps.size()
        && steps.subList(0, other.steps.size()).equals(other.steps);
  }

  Expr test(Expr value) {
    Expr test = Expr.Literal.TRUE;
    Expr reached = value;
    for (UnionDef.Variant step : steps) {
      test = Exprs.and(test, new Expr.Is(reached, step));
      reached = new Expr.As(reached, step);
    }
    return test;
  }

  Expr read(Expr value) {
    Expr reached = value;
    for (UnionDef.Variant step : steps) {
      reached = new Expr.As(reached, step);
    }
    return reached;
  }
}
