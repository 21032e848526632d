package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SymbolKind;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Finds the instances that a system's items name, with or without an index. */
record Instances(Scope scope) {
  /** Returns the name with its indexes worked out, as in {@code member[1]}. */
  static Name nameOf(Scope scope, SystemItemNode.Indexed written) {
    String name = written.name().text();
    for (ExprNode index : written.indexes()) {
      name =
          IndexedName.of(name, Constants.integer(scope, index, 0, Integer.MAX_VALUE, "the index"));
    }
    return new Name(name, written.name().position());
  }

  static Abandoned asValue(FileScope file, String instance, Position position) {
    return file.error(
        Code.WRONG_KIND,
        position,
        "'"
            + instance
            + "' is an instance: write "
            + instance
            + ".variable, or "
            + instance
            + " in State");
  }

  /** Returns nothing if the expression is about something else. */
  Optional<SystemDef.Instance> namedBy(ExprNode node) {
    if (node instanceof ExprNode.Index index) {
      return index
          .target()
          .asName()
          .filter(scope::isArray)
          .map(array -> require(new SystemItemNode.Indexed(array, List.of(index.key()))));
    }
    return node.asName()
        .flatMap(
            name ->
                scope.isArray(name)
                    ? Optional.of(require(new SystemItemNode.Indexed(name, List.of())))
                    : scope.instance(name));
  }

  SystemDef.Instance require(SystemItemNode.Indexed written) {
    FileScope file = scope.file();
    Name name = written.name();
    scope.offer(name, SymbolKind.INSTANCE);
    Optional<List<SystemDef.Instance>> array = scope.array(name);
    if (array.isEmpty()) {
      SystemDef.Instance single =
          scope
              .instance(name)
              .orElseThrow(() -> file.unknown("unknown instance", name, scope.names()));
      if (!written.indexes().isEmpty()) {
        throw file.error(
            Code.WRONG_KIND,
            name.position(),
            "'" + name + "' is a single instance, so it has no index");
      }
      return single;
    }
    SystemDef.Instance first = array.get().get(0);
    if (written.indexes().isEmpty()) {
      throw file.error(
          Code.WRONG_KIND,
          name.position(),
          "'" + name + "' is an array of instances: name one, as in " + first);
    }
    Name indexed = nameOf(scope, written);
    return array.get().stream()
        .filter(each -> each.name().equals(indexed.text()))
        .findFirst()
        .orElseThrow(
            () ->
                file.error(
                    Code.OUT_OF_RANGE,
                    name.position(),
                    "there is no "
                        + indexed
                        + "; the indexes are "
                        + Ranges.of(
                            array.get().stream()
                                .map(each -> BigInteger.valueOf(IndexedName.indexIn(each.name())))
                                .toList())));
  }
}
