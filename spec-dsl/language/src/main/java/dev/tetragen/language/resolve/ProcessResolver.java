package dev.tetragen.language.resolve;

import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.Field;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.model.Type;
import dev.tetragen.language.source.Code;
import dev.tetragen.language.source.Limits;
import dev.tetragen.language.source.Notes;
import dev.tetragen.language.syntax.DeclarationNode;
import dev.tetragen.language.syntax.ExprNode;
import dev.tetragen.language.syntax.MemberNode;
import dev.tetragen.language.syntax.Name;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Resolves a process. An error in a member does not keep its systems from being checked. */
final class ProcessResolver {
  private static final Map<String, Duration> UNITS =
      Map.of(
          "ms",
          Duration.ofMillis(1),
          "s",
          Duration.ofSeconds(1),
          "min",
          Duration.ofMinutes(1),
          "h",
          Duration.ofHours(1));

  private final FileScope file;
  private final DeclarationNode.ProcessNode node;
  private final Scope scope;
  private final ProcessMembers members;
  private final UniqueNames valueNames;
  private final UniqueNames callableNames;
  private final UniqueNames portNames;
  private final UniqueNames timerNames;
  private final List<ProcessDef.Hook> hooks = new ArrayList<>();

  ProcessResolver(FileScope file, DeclarationNode.ProcessNode node) {
    this.file = file;
    this.node = node;
    this.scope = new Scope(file);
    this.members = new ProcessMembers(scope);
    this.valueNames = file.uniqueNames();
    this.callableNames = file.uniqueNames();
    this.portNames = file.uniqueNames();
    this.timerNames = file.uniqueNames();
  }

  ProcessDef resolve() {
    Optional<List<Field>> parameters =
        Abandoned.attempt(() -> Fields.parameters(file, node.name(), node.parameters()));
    declareParameters(parameters);
    Scope parametersOnly = scope.child();
    node.members().forEach(member -> declare(member, parametersOnly));
    List<MemberNode.StateNode> stateNodes =
        node.members().stream()
            .filter(MemberNode.StateNode.class::isInstance)
            .map(MemberNode.StateNode.class::cast)
            .toList();
    Optional<String> start = Abandoned.attempt(() -> startState(stateNodes));
    List<ProcessDef.Procedure> procedures = members.allProcedures();
    RuleResolver rules = new RuleResolver(members);
    stateNodes.forEach(rules::add);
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
            parameters.orElseThrow(Abandoned::new),
            ProcessMembers.resolved(members.ports),
            ProcessMembers.resolved(members.timers),
            ProcessMembers.resolved(members.variables),
            List.copyOf(hooks),
            procedures,
            ProcessMembers.resolved(members.states),
            start.orElseThrow(Abandoned::new),
            rules.rules());
    new RuleChecks(file, process).run();
    return process;
  }

  private void declareParameters(Optional<List<Field>> parameters) {
    if (parameters.isEmpty()) {
      node.parameters().forEach(parameter -> scope.define(parameter.name(), Optional.empty()));
      return;
    }
    for (Field parameter : parameters.get()) {
      Name name = new Name(parameter.name(), parameter.position());
      valueNames.add(name);
      scope.define(
          name, Optional.of(new Expr.Ref(Expr.Scope.PARAMETER, name.text(), parameter.type())));
    }
  }

  private void declare(MemberNode member, Scope parametersOnly) {
    if (member instanceof MemberNode.PortNode port && portNames.add(port.name())) {
      members.ports.put(port.name().text(), Abandoned.attempt(() -> port(port)));
    } else if (member instanceof MemberNode.TimerNode timer && timerNames.add(timer.name())) {
      members.timers.put(timer.name().text(), Abandoned.attempt(() -> timer(timer)));
    } else if (member instanceof MemberNode.VariableNode variable
        && valueNames.add(variable.name())) {
      Optional<ProcessDef.Variable> resolved =
          Abandoned.attempt(() -> variable(variable, parametersOnly));
      members.variables.put(variable.name().text(), resolved);
      scope.define(
          variable.name(),
          resolved.map(
              each -> new Expr.Ref(Expr.Scope.VARIABLE, each.field().name(), each.field().type())));
    } else if (member instanceof MemberNode.HookNode hook && callableNames.add(hook.name())) {
      Optional<ProcessDef.Hook> resolved = Abandoned.attempt(() -> hook(hook));
      resolved.ifPresent(hooks::add);
      scope.defineHook(hook.name(), resolved);
    } else if (member instanceof MemberNode.ProcedureNode procedure
        && callableNames.add(procedure.name())) {
      members.declareProcedure(procedure);
    } else if (member instanceof MemberNode.StateNode state) {
      UniqueNames listed = file.uniqueNames();
      for (Name name : state.names()) {
        listed.add("'" + name + "' is already listed", name.position());
        Notes notes = state.names().size() == 1 ? state.notes() : Notes.NONE;
        members.states.putIfAbsent(
            name.text(), Optional.of(new ProcessDef.State(name.text(), notes, name.position())));
      }
    }
  }

  private ProcessDef.PortDef port(MemberNode.PortNode port) {
    List<List<StructDef>> messages =
        Abandoned.all(List.of(port.inputs(), port.outputs()), this::messages);
    OptionalInt peers =
        port.peers().stream()
            .mapToInt(
                count -> Constants.integer(file, count, 1, Limits.CAPACITY, "the number of peers"))
            .findFirst();
    return new ProcessDef.PortDef(
        port.name().text(),
        port.notes(),
        port.name().position(),
        peers,
        messages.get(0),
        messages.get(1));
  }

  private List<StructDef> messages(List<Name> names) {
    UniqueNames listed = file.uniqueNames();
    names.forEach(name -> listed.add("'" + name + "' is already listed", name.position()));
    return Abandoned.all(names, file::messages).stream().flatMap(List::stream).distinct().toList();
  }

  private ProcessDef.TimerDef timer(MemberNode.TimerNode timer) {
    Duration unit = UNITS.get(timer.unit().text());
    if (unit == null) {
      throw file.error(
          Code.UNKNOWN_NAME,
          timer.unit().position(),
          "unknown unit '" + timer.unit() + "': write ms, s, min or h");
    }
    int amount = Constants.integer(file, timer.amount(), 1, Integer.MAX_VALUE, "the duration");
    return new ProcessDef.TimerDef(
        timer.name().text(), timer.notes(), timer.name().position(), unit.multipliedBy(amount));
  }

  private ProcessDef.Variable variable(MemberNode.VariableNode variable, Scope parametersOnly) {
    Name name = variable.name();
    Type type = new TypeResolver(new Scope(file)).type(variable.type());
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
    if (initial.canFault() || !Presence.needs(initial).equals(Expr.Literal.TRUE)) {
      throw file.error(
          Code.OUT_OF_RANGE,
          written.position(),
          "the first value of '" + name + "' must fit " + type + " whatever the parameters are");
    }
    return new ProcessDef.Variable(field, initial);
  }

  private ProcessDef.Hook hook(MemberNode.HookNode hook) {
    return new ProcessDef.Hook(
        hook.name().text(),
        hook.notes(),
        hook.name().position(),
        Fields.parameters(file, hook.name(), hook.parameters()),
        hook.result().map(new TypeResolver(new Scope(file))::type));
  }

  private String startState(List<MemberNode.StateNode> states) {
    if (members.states.size() > Limits.CASES) {
      throw file.error(
          Code.LIMIT,
          node.name().position(),
          "a process may have at most " + Limits.CASES + " states");
    }
    List<MemberNode.StateNode> starts =
        states.stream().filter(MemberNode.StateNode::start).toList();
    if (starts.isEmpty()) {
      throw file.error(
          Code.START_STATE, node.name().position(), "'" + node.name() + "' needs a `start state`");
    }
    MemberNode.StateNode first = starts.get(0);
    for (MemberNode.StateNode later : starts.subList(1, starts.size())) {
      file.report(
          Code.START_STATE,
          later.position(),
          "there is a start state already, at line " + first.position().line());
    }
    if (first.names().size() != 1) {
      throw file.error(Code.START_STATE, first.position(), "`start state` names exactly one state");
    }
    return first.names().get(0).text();
  }
}
