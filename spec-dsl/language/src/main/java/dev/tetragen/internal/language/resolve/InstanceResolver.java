package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.interpret.TooManyValues;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Named;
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
record InstanceResolver(
    FileScope file,
    Scope constants,
    SmallTypes small,
    SystemItemNode.InstanceNode node,
    Name name) {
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
    return file.leniency()
        .orElse(
            () -> withArguments(process),
            () -> {
              file.leniency().resolveSkipped(constants, node);
              return new SystemDef.Instance(
                  name.text(), name.position(), process, Map.of(), Map.of());
            });
  }

  private SystemDef.Instance withArguments(ProcessDef process) {
    List<Named> labels =
        Stream.<Named>concat(
                process.parameters().stream(),
                process.hooks().stream().filter(hook -> hook.result().isPresent()))
            .toList();
    for (ExprNode.Argument argument : node.arguments()) {
      argument
          .label()
          .ifPresentOrElse(
              label -> file.names().lookUp(label, labels),
              () -> argument.value().asName().ifPresent(word -> file.names().offer(word, labels)));
    }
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
    for (ProcessDef.Hook hook : process.hooks()) {
      if (!answers.containsKey(hook.name()) && !hook.hasDefault()) {
        hook.result().flatMap(this::widened).ifPresent(all -> answers.put(hook.name(), all));
      }
    }
    return new SystemDef.Instance(
        name.text(),
        name.position(),
        process,
        arguments(process.parameters(), plain),
        Map.copyOf(answers));
  }

  /** Returns the values of a type, if this system needs other unknown ones than most do. */
  private Optional<List<Value>> widened(Type type) {
    try {
      return Optional.of(small.of(type)).filter(all -> !all.equals(SmallTypes.PLAIN.of(type)));
    } catch (TooManyValues tooMany) {
      // Checkability reports it, if the hook is ever asked.
      return Optional.empty();
    }
  }

  /** A parameter hides a hook of its name. */
  private Optional<ProcessDef.Hook> hook(ProcessDef process, Name label) {
    if (process.parameters().stream().anyMatch(each -> each.name().equals(label.text()))) {
      return Optional.empty();
    }
    Optional<ProcessDef.Hook> hook =
        process.hooks().stream().filter(each -> each.name().equals(label.text())).findFirst();
    if (hook.isEmpty()
        && process
            .statements()
            .anyMatch(
                stmt -> stmt instanceof Stmt.Ask ask && ask.hook().name().equals(label.text()))) {
      throw file.error(
          Code.WRONG_KIND,
          label.position(),
          "'" + label + "' is no hook of " + node.process() + ": an `answer` replaces it");
    }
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
    return new Patterns(constants, small).values(value, type, label.text());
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
