package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Pairs the labelled arguments of a call with its parameters. */
final class Arguments {
  private Arguments() {}

  /**
   * Returns the arguments by parameter. Optional parameters and {@code omittable} may be missing.
   */
  static Map<String, ExprNode> match(
      ExprResolver exprs,
      Name callee,
      List<Field> parameters,
      List<ExprNode.Argument> given,
      Set<String> omittable) {
    return exprs
        .file()
        .leniency()
        .orElse(
            () -> matchAll(exprs.file(), callee, parameters, given, omittable),
            () -> {
              given.forEach(argument -> resolveAlone(exprs, parameters, argument));
              throw new Abandoned();
            });
  }

  /** In a call that is unfinished, each argument still has the type of its parameter. */
  private static void resolveAlone(
      ExprResolver exprs, List<Field> parameters, ExprNode.Argument argument) {
    parameters.stream()
        .filter(each -> argument.label().map(Name::text).equals(Optional.of(each.name())))
        .forEach(each -> Abandoned.attempt(() -> exprs.resolve(argument.value(), each.type())));
  }

  private static Map<String, ExprNode> matchAll(
      FileScope file,
      Name callee,
      List<Field> parameters,
      List<ExprNode.Argument> given,
      Set<String> omittable) {
    List<ExprNode.Argument> named = given.stream().filter(each -> !each.spread()).toList();
    UniqueNames unique = file.uniqueNames();
    List<String> labels =
        Abandoned.all(
            named,
            argument -> {
              Name label =
                  argument
                      .label()
                      .orElseThrow(() -> unlabelled(file, callee, parameters, argument));
              unique.require("'" + label + "' is already given", label.position());
              return file.pick(parameters, label, callee + " has no field").name();
            });
    List<String> missing =
        parameters.stream()
            .filter(parameter -> !(parameter.type() instanceof Type.Maybe))
            .map(Field::name)
            .filter(name -> !labels.contains(name) && !omittable.contains(name))
            .toList();
    if (!missing.isEmpty()) {
      throw file.error(
          Code.ARGUMENTS, callee.position(), callee + " needs " + String.join(", ", missing));
    }
    Map<String, ExprNode> byName = new HashMap<>();
    for (int index = 0; index < labels.size(); index++) {
      byName.put(labels.get(index), named.get(index).value());
    }
    return byName;
  }

  /**
   * Returns the value of each parameter that has no argument of its own: a field of the first
   * spread that has one of its name, or else that in {@code defaults}, or its own default.
   */
  static Map<String, Expr> implied(
      ExprResolver exprs,
      Name callee,
      List<Field> parameters,
      List<ExprNode.Argument> given,
      Map<String, Expr> defaults) {
    FileScope file = exprs.file();
    Map<String, Expr> implied = new HashMap<>(defaults);
    parameters.forEach(
        each -> each.defaultValue().ifPresent(value -> implied.putIfAbsent(each.name(), value)));
    Set<String> taken = new HashSet<>();
    given.forEach(argument -> argument.label().ifPresent(label -> taken.add(label.text())));
    for (ExprNode.Argument spread : given.stream().filter(ExprNode.Argument::spread).toList()) {
      Position position = spread.value().position();
      Expr source = Exprs.read(exprs.inferred(spread.value()));
      if (!(source.type() instanceof StructDef struct)) {
        throw file.error(
            Code.TYPE_MISMATCH, position, "`..` needs a value with fields, not " + source.type());
      }
      List<Field> supplied =
          parameters.stream()
              .filter(each -> !taken.contains(each.name()) && struct.field(each.name()).isPresent())
              .toList();
      if (supplied.isEmpty()) {
        throw file.error(
            Code.ARGUMENTS, position, struct + " has no field that " + callee + " still needs");
      }
      for (Field parameter : supplied) {
        Expr field = Exprs.member(source, struct.field(parameter.name()).orElseThrow());
        taken.add(parameter.name());
        implied.put(
            parameter.name(),
            new Coercion(file, position, parameter.name()).to(field, parameter.type()));
      }
    }
    return implied;
  }

  private static Abandoned unlabelled(
      FileScope file, Name callee, List<Field> parameters, ExprNode.Argument argument) {
    argument.value().asName().ifPresent(word -> file.names().offer(word, parameters));
    String form =
        parameters.stream()
            .map(parameter -> parameter.name() + ": ...")
            .collect(joining(", ", callee + "(", ")"));
    return file.error(Code.ARGUMENTS, argument.value().position(), "arguments have names: " + form);
  }
}
