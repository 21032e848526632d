package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.FieldRules;
import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.interpret.TooManyValues;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Resolves a value with {@code any} in it to all that it stands for, or says what would be lost.
 */
record Patterns(Scope constants, SmallTypes small) {
  private FileScope file() {
    return constants.file();
  }

  private static boolean isAny(ExprNode node) {
    return node instanceof ExprNode.Word word && word.name().text().equals("any");
  }

  private static boolean containsAny(ExprNode node) {
    return isAny(node)
        || (node instanceof ExprNode.Listing list
            && list.items().stream().anyMatch(Patterns::containsAny))
        || (node instanceof ExprNode.Call call
            && (isAny(call.target())
                || call.arguments().stream().anyMatch(argument -> containsAny(argument.value()))));
  }

  List<Value> values(ExprNode node, Type type, String subject) {
    if (!containsAny(node)) {
      return List.of(Constants.value(constants, node, type, subject));
    }
    List<Value> values =
        isAny(node)
            ? listing(node, tooManyForAny(type), () -> small.of(type))
            : listing(node, "this stands for too many values", () -> compound(node, type, subject));
    if (values.isEmpty()) {
      throw file().error(Code.OUT_OF_RANGE, node.position(), "this stands for no valid value");
    }
    return values;
  }

  private static String tooManyForAny(Type type) {
    return type + " has too many values for `any`; list some, as in any(1, 2)";
  }

  private List<Value> listing(ExprNode node, String complaint, Supplier<List<Value>> values) {
    try {
      return values.get();
    } catch (TooManyValues tooMany) {
      throw file()
          .error(
              Code.TOO_LARGE_TO_CHECK,
              node.position(),
              tooMany
                  .reason()
                  .map(
                      why ->
                          "`any` cannot stand for every value, since "
                              + why
                              + "; list the values, as in any(A, B(x: any))")
                  .orElse(complaint + " (the limit is " + Limits.CHOICES + ")"));
    }
  }

  private List<Value> compound(ExprNode node, Type type, String subject) {
    if (node instanceof ExprNode.Listing list) {
      return containers(list, type, subject);
    }
    ExprNode.Call call = (ExprNode.Call) node;
    boolean listsValues =
        isAny(call.target())
            && call.arguments().stream()
                .allMatch(argument -> argument.label().isEmpty() && !argument.spread());
    return listsValues
        ? Abandoned.all(call.arguments(), argument -> values(argument.value(), type, subject))
            .stream()
            .flatMap(List::stream)
            .distinct()
            .toList()
        : structs(call, type, subject);
  }

  private List<Value> containers(ExprNode.Listing node, Type type, String subject) {
    Type wanted = type.present();
    if (!(node.ordered() ? wanted instanceof Type.ListOf : wanted instanceof Type.SetOf)) {
      throw file()
          .error(
              Code.TYPE_MISMATCH,
              node.position(),
              "this must be " + wanted + ", not " + (node.ordered() ? "a list" : "a set"));
    }
    Type.Container container = ((Type.Container) wanted).withCapacity(node.items().size());
    return SmallTypes.sequences(
            Abandoned.all(node.items(), item -> values(item, container.item(), Probe.ITEM)))
        .stream()
        .map(
            items ->
                items.elements().stream()
                    .<Expr>map(item -> new Expr.Literal(item, container.item()))
                    .toList())
        .map(items -> coerced(new Expr.Listing(items, container), node, type, subject))
        .distinct()
        .toList();
  }

  private Value coerced(Expr value, ExprNode node, Type type, String subject) {
    return Evaluator.constant(new Coercion(file(), node.position(), subject).to(value, type));
  }

  private List<Value> structs(ExprNode.Call call, Type type, String subject) {
    Name name =
        call.target()
            .asName()
            .orElseThrow(
                () -> file().error(Code.WRONG_KIND, call.position(), "this cannot be called"));
    ExprResolver exprs = new ExprResolver(constants);
    StructDef struct = exprs.references().struct(name, type.present());
    Map<String, Expr> implied =
        Arguments.implied(
            exprs, name, struct.fields(), call.arguments(), References.defaults(struct));
    Map<String, ExprNode> given =
        Arguments.match(exprs, name, struct.fields(), call.arguments(), implied.keySet());
    Map<String, List<Value>> listed = new HashMap<>();
    for (Field field : struct.fields()) {
      ExprNode argument = given.get(field.name());
      if (argument == null) {
        Expr fallback = implied.getOrDefault(field.name(), Exprs.none(field.type()));
        Value value = Constants.evaluate(file(), fallback, call.position());
        if (value.isPresent()
            || struct
                .rowOf(field)
                .filter(row -> !row.isOptional())
                .flatMap(Row::condition)
                .isEmpty()) {
          listed.put(field.name(), List.of(value));
        }
      } else if (!isAny(argument)) {
        Patterns inner = new Patterns(constants, small.within(struct, field));
        listed.put(field.name(), inner.values(argument, field.type(), field.name()));
      }
    }
    return new Combinations(this, call, struct, given, listed)
        .all().stream()
            .map(value -> coerced(new Expr.Literal(value, struct), call, type, subject))
            .toList();
  }

  /**
   * The values of a struct, field by field. No choice for the earlier fields is dropped for want of
   * a listed value that goes with it, and no listed value goes unused.
   *
   * @param listed the values of each field, unless it takes all that the earlier fields allow
   */
  private record Combinations(
      Patterns patterns,
      ExprNode.Call call,
      StructDef struct,
      Map<String, ExprNode> given,
      Map<String, List<Value>> listed) {
    List<Value> all() {
      List<Value> all =
          SmallTypes.product(struct.fields(), Field::name, this::options).stream()
              .filter(each -> FieldRules.allow(struct, (Value.Struct) each))
              .toList();
      for (Field field : struct.fields()) {
        if (given.containsKey(field.name()) && listed.containsKey(field.name())) {
          requireUsed(field, all);
        }
      }
      return all;
    }

    private List<Value> options(Map<String, Value> earlier, Field field) {
      List<Value> written = listed.get(field.name());
      if (!SmallTypes.applies(struct, field, earlier).orElse(true)) {
        return List.of(Value.absent());
      }
      List<Value> valid =
          (written == null ? unlisted(earlier, field) : written)
              .stream().filter(value -> SmallTypes.allows(struct, field, earlier, value)).toList();
      if (valid.isEmpty() && written != null) {
        throw error(
            field,
            "no value given for '"
                + field.name()
                + "' is valid"
                + after(earlier)
                + "; add one that is, or leave that case out");
      }
      return valid;
    }

    private List<Value> unlisted(Map<String, Value> earlier, Field field) {
      ExprNode any = given.get(field.name());
      return patterns.listing(
          any == null ? call : any,
          any == null
              ? "'"
                  + field.name()
                  + "' is needed"
                  + after(earlier)
                  + ", and has too many values to try; give some, as in `"
                  + field.name()
                  + ": any(1, 2)`"
              : tooManyForAny(field.type()),
          () -> patterns.small.of(struct, field, earlier));
    }

    private String after(Map<String, Value> earlier) {
      String picks =
          struct.fields().stream()
              .filter(each -> earlier.containsKey(each.name()))
              .map(each -> labelled(each, requireNonNull(earlier.get(each.name()))))
              .collect(joining(", "));
      return picks.isEmpty() ? "" : " with `" + picks + "`";
    }

    private static String labelled(Field field, Value value) {
      return field.name() + ": " + ValueText.of(field.type(), value);
    }

    private void requireUsed(Field field, List<Value> all) {
      Set<Value> used = new HashSet<>();
      all.forEach(each -> used.add(((Value.Struct) each).get(field.name())));
      for (Value value : requireNonNull(listed.get(field.name()))) {
        if (!used.contains(value) && !value.hasUnknownPart()) {
          throw error(
              field,
              "`"
                  + labelled(field, value)
                  + "` is in no valid "
                  + struct
                  + " here; give the other fields values that go with it, or leave it out");
        }
      }
    }

    private Abandoned error(Field field, String complaint) {
      return patterns
          .file()
          .error(Code.OUT_OF_RANGE, given.getOrDefault(field.name(), call).position(), complaint);
    }
  }
}
