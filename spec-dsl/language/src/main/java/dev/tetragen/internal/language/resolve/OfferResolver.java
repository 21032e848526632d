package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.Domains;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Resolves a line of an environment to every message that it stands for. */
final class OfferResolver {
  private final FileScope file;
  private final Scope constants;
  private final References references;

  OfferResolver(Scope constants) {
    this.file = constants.file();
    this.constants = constants;
    this.references = new ExprResolver(constants).references();
  }

  SystemDef.Offer resolve(SystemItemNode.OfferNode node, Endpoints endpoints) {
    Optional<SystemDef.Endpoint> target = Abandoned.attempt(() -> endpoints.resolve(node.target()));
    ExprNode written = node.message();
    Position position = written.position();
    Type type =
        written instanceof ExprNode.Call call
                && call.target().asName().filter(name -> !file.declaresFunction(name)).isPresent()
            ? references.struct(call.target().asName().get(), null)
            : new ExprResolver(constants)
                .message(written, target.map(to -> to.port().inputs()).orElse(List.of()))
                .type();
    List<Value> values = values(written, type, type.toString());
    SystemDef.Endpoint to = target.orElseThrow(Abandoned::new);
    if (!(type instanceof StructDef message && to.port().inputs().contains(message))) {
      throw file.error(Code.PORT, position, to + " does not take '" + type + "'");
    }
    OptionalInt limit =
        node.limit().stream()
            .mapToInt(
                most -> Constants.integer(endpoints.scope(), most, 0, Limits.ITEMS, "the limit"))
            .findFirst();
    return new SystemDef.Offer(position, to, message, values, limit);
  }

  private static boolean isAny(ExprNode node) {
    return node instanceof ExprNode.Word word && word.name().text().equals("any");
  }

  private static boolean containsAny(ExprNode node) {
    return isAny(node)
        || (node instanceof ExprNode.Call call
            && (isAny(call.target())
                || call.arguments().stream().anyMatch(argument -> containsAny(argument.value()))));
  }

  /** Returns every value that an expression with {@code any} in it stands for. */
  List<Value> values(ExprNode node, Type type, String subject) {
    if (!containsAny(node)) {
      return List.of(Constants.value(constants, node, type, subject));
    }
    if (!(node instanceof ExprNode.Call call)) {
      return SmallTypes.valuesOf(type)
          .orElseThrow(
              () ->
                  tooMany(
                      node, type + " has too many values for `any`; list some, as in any(1, 2)"));
    }
    boolean listsValues =
        isAny(call.target())
            && call.arguments().stream()
                .allMatch(argument -> argument.label().isEmpty() && !argument.spread());
    List<Value> values =
        listsValues
            ? Abandoned.all(call.arguments(), argument -> values(argument.value(), type, subject))
                .stream()
                .flatMap(List::stream)
                .distinct()
                .toList()
            : structs(call, type, subject);
    if (values.isEmpty()) {
      throw file.error(Code.OUT_OF_RANGE, node.position(), "this stands for no valid value");
    }
    return values;
  }

  /** Combinations whose fields contradict each other are left out. */
  private List<Value> structs(ExprNode.Call call, Type type, String subject) {
    Name name =
        call.target()
            .asName()
            .orElseThrow(
                () -> file.error(Code.WRONG_KIND, call.position(), "this cannot be called"));
    StructDef struct = references.struct(name, type.present());
    Map<String, Expr> defaults =
        Arguments.implied(
            new ExprResolver(constants),
            name,
            struct.fields(),
            call.arguments(),
            References.defaults(struct));
    Map<String, ExprNode> given =
        Arguments.match(file, name, struct.fields(), call.arguments(), defaults.keySet());
    Map<String, List<Value>> choices = new LinkedHashMap<>();
    for (Field field : struct.fields()) {
      ExprNode argument = given.get(field.name());
      choices.put(
          field.name(),
          argument == null
              ? List.of(
                  Constants.evaluate(
                      file,
                      defaults.getOrDefault(field.name(), Exprs.none(field.type())),
                      call.position()))
              : values(argument, field.type(), field.name()));
    }
    Coercion coercion = new Coercion(file, call.position(), subject);
    return Domains.product(choices)
        .orElseThrow(() -> tooMany(call, "this stands for too many values"))
        .stream()
        .filter(value -> Encoder.isConsistent(struct, value))
        .map(value -> Evaluator.constant(coercion.to(new Expr.Literal(value, struct), type)))
        .toList();
  }

  private Abandoned tooMany(ExprNode node, String complaint) {
    return file.error(
        Code.TOO_LARGE_TO_CHECK,
        node.position(),
        complaint + " (the limit is " + Limits.CHOICES + ")");
  }
}
