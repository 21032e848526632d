package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks on a list of fields or parameters. */
final class Fields {
  private Fields() {}

  static void checkLimit(FileScope file, Name owner, List<Field> fields) {
    int slots = 0;
    for (Field field : fields) {
      slots +=
          field.type() instanceof Type.Int number
                  && Math.max(number.values().min().bitLength(), number.values().max().bitLength())
                      > 31
              ? 2
              : 1;
    }
    if (slots > Limits.FIELD_SLOTS) {
      throw file.error(
          Code.LIMIT,
          owner.position(),
          "'"
              + owner
              + "' has too many fields: the limit is "
              + Limits.FIELD_SLOTS
              + ", and one of 32 bits or more counts twice; group some in an element");
    }
  }

  /** Resolves the parameters of a process, hook or procedure. */
  static List<Field> parameters(FileScope file, Name owner, List<MemberNode.Parameter> nodes) {
    UniqueNames unique = file.uniqueNames();
    TypeResolver types = new TypeResolver(new Scope(file));
    List<Field> fields =
        file.leniency()
            .all(
                nodes,
                node -> {
                  unique.require(node.name());
                  return withDefault(
                      file,
                      new Field(
                          node.name().text(),
                          types.type(node.type()),
                          Notes.NONE,
                          node.name().position()),
                      node.defaultValue());
                });
    checkLimit(file, owner, fields);
    return fields;
  }

  /** Resolves the parameters of an element or a choice. */
  static List<Field> ofType(FileScope file, Name owner, List<MemberNode.Parameter> nodes) {
    List<Field> fields = parameters(file, owner, nodes);
    for (Field field : fields) {
      boolean plain = field.type() == Type.Primitive.BOOL || field.type().numbers().isPresent();
      if (!plain || field.hasDefault()) {
        throw file.error(
            Code.WRONG_KIND,
            field.position(),
            "the parameter of a type is a number, an enum or a bool, and has no default");
      }
    }
    return fields;
  }

  static Field withDefault(FileScope file, Field field, Optional<ExprNode> written) {
    Optional<Expr> value =
        written.map(
            node ->
                Constants.expression(
                    new Scope(file),
                    node,
                    Optional.of(field.type()),
                    "the default of " + field.name()));
    return new Field(field.name(), field.type(), field.notes(), field.position(), value);
  }

  /**
   * Returns whether {@code own} are the {@code inherited} parameters, less some that have a
   * default.
   */
  static boolean repeat(List<Field> own, List<Field> inherited) {
    Set<String> listed = own.stream().map(Field::name).collect(Collectors.toSet());
    return signature(own.stream())
        .equals(
            signature(
                inherited.stream()
                    .filter(each -> !each.hasDefault() || listed.contains(each.name()))));
  }

  private static List<Map.Entry<String, Type>> signature(Stream<Field> parameters) {
    return parameters.map(each -> Map.entry(each.name(), each.type())).toList();
  }

  /** Gives up on what replaces an inherited procedure or hook, unless it repeats its parameters. */
  static void requireRepeated(
      FileScope file, Name name, List<Field> own, List<Field> inherited, String where) {
    if (!repeat(own, inherited)) {
      String form =
          inherited.stream()
              .map(each -> each.name() + " : " + each.type())
              .collect(Collectors.joining(", ", "(", ")"));
      throw file.error(
          Code.ARGUMENTS,
          name.position(),
          "'" + name + "' must have the parameters that it has " + where + ": " + form);
    }
    for (Field parameter : own) {
      if (parameter.hasDefault()
          && inherited.stream()
              .noneMatch(
                  each ->
                      each.name().equals(parameter.name())
                          && each.defaultValue()
                              .map(Evaluator::constant)
                              .equals(parameter.defaultValue().map(Evaluator::constant)))) {
        throw file.error(
            Code.ARGUMENTS,
            parameter.position(),
            "'" + parameter.name() + "' can only have the default that it has " + where);
      }
    }
  }
}
