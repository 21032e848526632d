package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Resolves an instance: the values of its parameters, and the answers that it leaves its hooks. */
record InstanceResolver(FileScope file, Scope constants, SystemItemNode.InstanceNode node) {
  SystemDef.Instance resolve() {
    Definition.OfProcess found = file.process(node.process());
    if (found.isAbstract()) {
      throw file.error(
          Code.WRONG_KIND,
          node.process().position(),
          "'"
              + node.process()
              + "' is abstract: only a process that extends it can be an instance");
    }
    ProcessDef process = found.process();
    List<ExprNode.Argument> plain = new ArrayList<>();
    Map<String, List<Value>> answers = new HashMap<>();
    UniqueNames narrowed = file.uniqueNames();
    for (ExprNode.Argument argument : node.arguments()) {
      Optional<ProcessDef.Hook> hook = argument.label().flatMap(label -> hook(process, label));
      if (hook.isPresent()) {
        Name label = argument.label().orElseThrow();
        narrowed.require("'" + label + "' is already given", label.position());
        answers.put(label.text(), answers(hook.get(), label, argument.value()));
      } else {
        plain.add(argument);
      }
    }
    return new SystemDef.Instance(
        node.name().text(),
        node.name().position(),
        process,
        arguments(process.parameters(), plain),
        Map.copyOf(answers));
  }

  /** A parameter hides a hook of its name. */
  private Optional<ProcessDef.Hook> hook(ProcessDef process, Name label) {
    if (process.parameters().stream().anyMatch(each -> each.name().equals(label.text()))) {
      return Optional.empty();
    }
    Optional<ProcessDef.Hook> hook =
        process.hooks().stream().filter(each -> each.name().equals(label.text())).findFirst();
    if (hook.isEmpty() && !process.hooks().isEmpty()) {
      throw file.unknown(
          node.process() + " has no parameter or hook",
          label,
          Stream.concat(
                  process.parameters().stream().map(Field::name),
                  process.hooks().stream().map(ProcessDef.Hook::name))
              .toList());
    }
    return hook;
  }

  private List<Value> answers(ProcessDef.Hook hook, Name label, ExprNode value) {
    Type type =
        hook.result()
            .orElseThrow(
                () ->
                    file.error(
                        Code.WRONG_KIND,
                        label.position(),
                        "'" + label + "' is a task, which has no answer"));
    return new OfferResolver(constants).values(value, type, label.text());
  }

  private Map<String, Value> arguments(List<Field> parameters, List<ExprNode.Argument> written) {
    List<Expr> given =
        new ExprResolver(constants)
            .references()
            .arguments(node.process(), parameters, written, Map.of());
    Map<String, Value> arguments = new HashMap<>();
    for (int index = 0; index < parameters.size(); index++) {
      arguments.put(
          parameters.get(index).name(),
          Constants.evaluate(file, given.get(index), node.process().position()));
    }
    return Map.copyOf(arguments);
  }
}
