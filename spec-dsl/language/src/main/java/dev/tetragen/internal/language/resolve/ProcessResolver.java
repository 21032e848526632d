package dev.tetragen.internal.language.resolve;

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

  ProcessDef resolve() {
    Optional<List<Field>> parameters = Abandoned.attempt(this::parameters);
    Map<Lineage, Scope> parametersOnly = new LinkedHashMap<>();
    lineage.basicFirst().forEach(layer -> parametersOnly.put(layer, members.scope(layer).child()));
    parametersOnly.forEach(this::declareMembers);
    Optional<String> start = Abandoned.attempt(() -> new StartState(lineage).resolve(members));
    List<ProcessDef.Procedure> procedures = members.procedures.all();
    List<Rule> rules =
        lineage.specialFirst().stream()
            .flatMap(
                layer -> new RuleResolver(members, layer, node.isAbstract()).resolve().stream())
            .toList();
    for (Map<String, ? extends Optional<?>> kind :
        List.of(members.ports, members.variables, members.timers)) {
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
            ProcessMembers.resolved(members.timers),
            ProcessMembers.resolved(members.variables),
            List.copyOf(hooks),
            procedures,
            ProcessMembers.resolved(members.states),
            start.orElseThrow(Abandoned::new),
            rules);
    new RuleChecks(lineage, process).run();
    return process;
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
      if (valueNames.add(name)) {
        own.add(parameter);
      }
      define(
          layer,
          name,
          Optional.of(new Expr.Ref(Expr.Scope.PARAMETER, name.text(), parameter.type())));
    }
    return own;
  }

  private void define(Lineage layer, Name name, Optional<Expr.Ref> value) {
    members.scopesSeeing(layer).forEach(scope -> scope.define(name, value));
  }

  private void declareMembers(Lineage layer, Scope parametersOnly) {
    UniqueNames portNames = file.uniqueNames();
    UniqueNames ownCallables = file.uniqueNames();
    for (MemberNode member : layer.node().members()) {
      if (member instanceof MemberNode.PortNode port && portNames.add(port.name())) {
        declarePort(new Ports(layer.file()), port);
      } else if (member instanceof MemberNode.TimerNode timer && timerNames.add(timer.name())) {
        members.timers.put(timer.name().text(), Abandoned.attempt(() -> timer(layer, timer)));
      } else if (member instanceof MemberNode.VariableNode variable
          && valueNames.add(variable.name())) {
        Optional<ProcessDef.Variable> resolved =
            Abandoned.attempt(() -> variable(variable, parametersOnly));
        members.variables.put(variable.name().text(), resolved);
        define(
            layer,
            variable.name(),
            resolved.map(
                each ->
                    new Expr.Ref(Expr.Scope.VARIABLE, each.field().name(), each.field().type())));
      } else if (member instanceof MemberNode.HookNode hook && callableNames.add(hook.name())) {
        Optional<ProcessDef.Hook> resolved = Abandoned.attempt(() -> hook(layer.file(), hook));
        resolved.ifPresent(hooks::add);
        members.scopesSeeing(layer).forEach(scope -> scope.defineHook(hook.name(), resolved));
      } else if (member instanceof MemberNode.ProcedureNode procedure
          && ownCallables.add(procedure.name())
          && (members.procedures.has(procedure.name()) || callableNames.add(procedure.name()))) {
        members.procedures.declare(layer, procedure);
      } else if (member instanceof MemberNode.StateNode state) {
        declareStates(state);
      }
    }
  }

  private void declarePort(Ports ports, MemberNode.PortNode port) {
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
    }
  }

  private static ProcessDef.TimerDef timer(Lineage layer, MemberNode.TimerNode timer) {
    return new ProcessDef.TimerDef(
        timer.name().text(),
        timer.notes(),
        timer.name().position(),
        Durations.declared(layer.file(), timer));
  }

  private ProcessDef.Variable variable(MemberNode.VariableNode variable, Scope parametersOnly) {
    Name name = variable.name();
    Type type = new TypeResolver(new Scope(parametersOnly.file())).type(variable.type());
    Field field = new Field(name.text(), type, variable.notes(), name.position());
    if (variable.initial().isEmpty()) {
      if (type instanceof Type.Container container) {
        return new ProcessDef.Variable(field, new Expr.Listing(List.of(), container));
      }
      if (type instanceof Type.Maybe) {
        return new ProcessDef.Variable(field, Exprs.none(type));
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
    return new ProcessDef.Variable(field, initial);
  }

  private static ProcessDef.Hook hook(FileScope file, MemberNode.HookNode hook) {
    return new ProcessDef.Hook(
        hook.name().text(),
        hook.notes(),
        hook.name().position(),
        Fields.parameters(file, hook.name(), hook.parameters()),
        hook.result().map(new TypeResolver(new Scope(file))::type));
  }
}
