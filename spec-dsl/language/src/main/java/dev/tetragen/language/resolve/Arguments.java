package dev.tetragen.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.language.model.Field;
import dev.tetragen.language.model.Type;
import dev.tetragen.language.source.Code;
import dev.tetragen.language.syntax.ExprNode;
import dev.tetragen.language.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pairs the labelled arguments of a call with its parameters. */
final class Arguments {
  private Arguments() {}

  /**
   * Returns the arguments by parameter. Optional parameters and {@code omittable} may be missing.
   */
  static Map<String, ExprNode> match(
      FileScope file,
      Name callee,
      List<Field> parameters,
      List<ExprNode.Argument> given,
      Set<String> omittable) {
    UniqueNames unique = file.uniqueNames();
    List<String> labels =
        Abandoned.all(
            given,
            argument -> {
              Name label =
                  argument
                      .label()
                      .orElseThrow(() -> unlabelled(file, callee, parameters, argument));
              unique.require("'" + label + "' is already given", label.position());
              return file.pick(parameters, Field::name, label, callee + " has no field").name();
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
      byName.put(labels.get(index), given.get(index).value());
    }
    return byName;
  }

  private static Abandoned unlabelled(
      FileScope file, Name callee, List<Field> parameters, ExprNode.Argument argument) {
    String form =
        parameters.stream()
            .map(parameter -> parameter.name() + ": ...")
            .collect(joining(", ", callee + "(", ")"));
    return file.error(Code.ARGUMENTS, argument.value().position(), "arguments have names: " + form);
  }
}
