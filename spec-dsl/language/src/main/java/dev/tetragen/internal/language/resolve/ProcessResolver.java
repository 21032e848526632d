package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Resolves a process together with all that it inherits. An error in a member does not keep its
 * systems from being checked.
 */
final class ProcessResolver {
  private final Lineage lineage;
  private final FileScope file;
  private final DeclarationNode.ProcessNode node;
  private final ProcessMembers members;
  private final UniqueNames valueNames;
  private final UniqueNames callableNames;
  private final UniqueNames timerNames;
  private final List<ProcessDef.Hook> hooks = new ArrayList<>();

  ProcessResolver(Lineage lineage) {
    this.lineage = lineage;
    this.file = lineage.file();
    this.node = lineage.node();
    this.members = new ProcessMembers(lineage);
    this.valueNames = file.uniqueNames();
    this.callableNames = file.uniqueNames();
    this.timerNames = file.uniqueNames();
  }

  Definition.OfProcess resolve() {
    Monitors.checkMembers(lineage);
    Optional<List<Field>> parameters = Abandoned.attempt(this::parameters);
    Map<Lineage, Scope> parametersOnly = new LinkedHashMap<>();
    lineage.basicFirst().forEach(layer -> parametersOnly.put(layer, members.scope(layer).child()));
    parametersOnly.forEach(this::declareMembers);
    BlockResolver block = new BlockResolver(lineage, members);
    block.declareParts(valueNames, parametersOnly);
    lineage.basicFirst().forEach(this::declareCallables);
    lineage.specialFirst().forEach(layer -> members.answers.add(layer, members.scope(layer)));
    members.answers.check();
    Optional<String> start =
        Abandoned.attempt(
            () -> file.leniency().orElse(() -> new StartState(lineage).resolve(members), () -> ""));
    List<ProcessDef.Procedure> procedures = members.procedures.all();
    List<Rule> rules =
        lineage.specialFirst().stream()
            .flatMap(
                layer -> new RuleResolver(members, layer, node.isAbstract()).resolve().stream())
            .toList();
    Optional<BlockDef> structure = block.resolve(rules);
    for (Map<String, ? extends Optional<?>> kind :
        List.of(members.ports, members.variables, members.timers, members.parts)) {
      kind.forEach(
          (name, member) -> {
            if (member.isEmpty()) {
              file.faultyMembers(file.qualify(node.name())).add(name);
            }
          });
    }
    ProcessDef process =
        new ProcessDef(
            file.qualify(node.name()),
            node.notes(),
            node.name().position(),
            lineage.ancestors(),
            parameters.orElseThrow(Abandoned::new),
            ProcessMembers.resolved(members.ports),
            ProcessMembers.resolved(members.timers).stream()
                .flatMap(timers -> timers.each().stream())
                .toList(),
            ProcessMembers.resolved(members.variables),
            hooks.stream().filter(hook -> !members.answers.replaces(hook)).toList(),
            procedures,
            ProcessMembers.resolved(members.states),
            start.orElseThrow(Abandoned::new),
            rules,
            structure);
    if (!file.leniency().isOn()) {
      new RuleChecks(lineage, process).run();
    }
    return new Definition.OfProcess(
        process,
        lineage,
        node.isMonitor()
            ? Optional.of(Monitors.define(lineage, members, process))
            : Optional.empty());
  }

  private List<Field> parameters() {
    List<Field> all =
        Abandoned.all(lineage.basicFirst(), this::declareParameters).stream()
            .flatMap(List::stream)
            .toList();
    Fields.checkLimit(file, node.name(), all);
    return all;
  }

  private List<Field> declareParameters(Lineage layer) {
    List<MemberNode.Parameter> written = layer.node().parameters();
    written.forEach(parameter -> define(layer, parameter.name(), Optional.empty()));
    List<Field> own = new ArrayList<>();
    for (Field parameter : Fields.parameters(layer.file(), layer.node().name(), written)) {
      Name name = new Name(parameter.name(), parameter.position());
      Name inModel = members.hidden.inModel(name);
      if (valueNames.add(inModel)) {
        own.add(parameter.renamed(inModel.text()));
      }
      define(
          layer,
          name,
          Optional.of(new Expr.Ref(Expr.Scope.PARAMETER, inModel.text(), parameter.type())));
    }
    return own;
  }

  private void define(Lineage layer, Name name, Optional<Expr.Ref> value) {
    members.scopesSeeing(layer, name).forEach(scope -> scope.define(name, value));
  }

  private void declareMembers(Lineage layer, Scope parametersOnly) {
    UniqueNames portNames = file.uniqueNames();

    for (MemberNode member : layer.node().members()) {
      if (member instanceof MemberNode.PortNode port && portNames.add(port.name())) {
        declarePort(new Ports(layer.file()), port);
      } else if (member instanceof MemberNode.TimerNode timer
          && timerNames.add(members.hidden.inModel(timer.name()))) {
        String name = members.announce(layer, HiddenNames.Group.TIMER, timer.name()).text();
        members.timers.put(
            name, Abandoned.attempt(() -> Timers.declared(layer.file(), timer, name)));
      } else if (member instanceof MemberNode.VariableNode variable
          && valueNames.add(members.hidden.inModel(variable.name()))) {
        Optional<ProcessDef.Variable> resolved =
            Abandoned.attempt(() -> variable(variable, parametersOnly));
        members.variables.put(members.hidden.inModel(variable.name()).text(), resolved);
        define(
            layer,
            variable.name(),
            resolved.map(
                each ->
                    new Expr.Ref(Expr.Scope.VARIABLE, each.field().name(), each.field().type())));
      } else if (member instanceof MemberNode.StateNode state) {
        declareStates(state);
      }
    }
  }

  /** They come after the variables, which the default of a hook may read. */
  private void declareCallables(Lineage layer) {
    UniqueNames procedureNames = file.uniqueNames();
    for (MemberNode member : layer.node().members()) {
      if (member instanceof MemberNode.HookNode hook
          && callableNames.add(members.hidden.inModel(hook.name()))) {
        String name = members.hidden.inModel(hook.name()).text();
        Optional<ProcessDef.Hook> resolved =
            Abandoned.attempt(() -> HookAnswers.declare(members.scope(layer), hook, name));
        resolved.ifPresent(hooks::add);
        members
            .scopesSeeing(layer, hook.name())
            .forEach(scope -> scope.defineHook(hook.name(), resolved));
      } else if (member instanceof MemberNode.ProcedureNode procedure
          && procedureNames.add(procedure.name())) {
        Name name = members.announce(layer, HiddenNames.Group.CALLABLE, procedure.name());
        if (members.procedures.has(name) || callableNames.add(name)) {
          members.procedures.declare(layer, procedure);
        }
      }
    }
  }

  private void declarePort(Ports ports, MemberNode.PortNode port) {
    members.note(members.ports, port.name());
    members.ports.merge(
        port.name().text(),
        Abandoned.attempt(() -> ports.resolve(port)),
        (inherited, added) ->
            inherited.flatMap(
                first -> added.flatMap(more -> Abandoned.attempt(() -> ports.merge(first, more)))));
  }

  private void declareStates(MemberNode.StateNode state) {
    UniqueNames listed = file.uniqueNames();
    for (Name name : state.names()) {
      listed.add("'" + name + "' is already listed", name.position());
      Notes notes = state.names().size() == 1 ? state.notes() : Notes.NONE;
      members.states.putIfAbsent(
          name.text(), Optional.of(new ProcessDef.State(name.text(), notes, name.position())));
      if (state.names().size() == 1) {
        file.names()
            .prefer(members.require(members.states, name, "state").position(), name.position());
      }
    }
  }

  private ProcessDef.Variable variable(MemberNode.VariableNode variable, Scope parametersOnly) {
    Name name = variable.name();
    Type type = new TypeResolver(new Scope(parametersOnly.file())).type(variable.type());
    Field field =
        new Field(members.hidden.inModel(name).text(), type, variable.notes(), name.position());
    return new ProcessDef.Variable(
        field,
        file.leniency()
            .orElse(() -> initial(variable, type, parametersOnly), () -> Exprs.none(type)));
  }

  private Expr initial(MemberNode.VariableNode variable, Type type, Scope parametersOnly) {
    Name name = variable.name();
    if (variable.initial().isEmpty()) {
      if (type instanceof Type.Container container) {
        return new Expr.Listing(List.of(), container);
      }
      if (type instanceof Type.Maybe) {
        return Exprs.none(type);
      }
      throw file.error(
          Code.ARGUMENTS,
          name.position(),
          "'" + name + "' needs a first value: `var " + name + " : type = value`");
    }
    ExprNode written = variable.initial().get();
    Expr initial = new ExprResolver(parametersOnly).coerced(written, type, name.text());
    if (!Exprs.isHarmless(initial)) {
      throw file.error(
          Code.OUT_OF_RANGE,
          written.position(),
          "the first value of '" + name + "' must fit " + type + " whatever the parameters are");
    }
    return initial;
  }
}
