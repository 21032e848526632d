package dev.tetragen.language.resolve;

import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.Input;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.Ranges;
import dev.tetragen.language.model.Rule;
import dev.tetragen.language.model.Stmt;
import dev.tetragen.language.model.Type;
import dev.tetragen.language.source.Code;
import dev.tetragen.language.syntax.MemberNode;
import dev.tetragen.language.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Resolves the rules of a process. One that lists several inputs becomes a rule for each. */
final class RuleResolver {
  private final ProcessMembers members;
  private final FileScope file;
  private final List<Rule> rules = new ArrayList<>();

  RuleResolver(ProcessMembers members) {
    this.members = members;
    this.file = members.scope().file();
  }

  List<Rule> rules() {
    return List.copyOf(rules);
  }

  void add(MemberNode.StateNode state) {
    List<String> states =
        state.names().isEmpty()
            ? List.copyOf(members.states.keySet())
            : state.names().stream().map(Name::text).distinct().toList();
    state.rules().forEach(rule -> Abandoned.succeeds(() -> add(rule, states)));
  }

  private void add(MemberNode.RuleNode node, List<String> states) {
    Optional<List<Input>> inputs =
        Abandoned.attempt(
            () ->
                Abandoned.all(node.inputs(), name -> inputs(node, name)).stream()
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
    Scope scope = members.scope().child();
    Optional<Expr.Ref> binder =
        node.binder()
            .flatMap(
                name ->
                    scope.defineLocal(
                        name,
                        inputs.flatMap(
                            known -> Abandoned.attempt(() -> messageType(name, known)))));
    Optional<Expr.Ref> peer =
        node.peer()
            .flatMap(
                name ->
                    scope.defineLocal(
                        name,
                        inputs.flatMap(
                            known -> Abandoned.attempt(() -> peerType(node, name, known)))));

    Prelude prelude = new Prelude();
    Optional<Expr> guard =
        Abandoned.attempt(
            () ->
                node.guard()
                    .map(new ExprResolver(scope, prelude)::safeCondition)
                    .orElse(Expr.Literal.TRUE));
    List<Stmt> beforeGuard = prelude.drain();
    List<Stmt> body = new StatementResolver(members, scope, prelude).block(node.body());
    List<Stmt.Ask> questions = beforeGuard.stream().map(this::question).toList();
    for (Input input : inputs.orElseThrow(Abandoned::new)) {
      rules.add(
          new Rule(
              node.position(),
              node.notes(),
              kind(node),
              states,
              input,
              node.port().map(Name::text),
              binder,
              peer,
              questions,
              guard.orElseThrow(Abandoned::new),
              body));
    }
  }

  private Stmt.Ask question(Stmt stmt) {
    if (stmt instanceof Stmt.Ask ask && ask.expressions().stream().noneMatch(Expr::canFault)) {
      return ask;
    }
    throw file.error(
        Code.UNSAFE_CONDITION,
        stmt.position(),
        "an argument may be absent or not fit; ask in the handler, not in `when`");
  }

  private static Rule.Kind kind(MemberNode.RuleNode node) {
    return switch (node.keyword()) {
      case "save" -> Rule.Kind.SAVE;
      case "ignore" -> Rule.Kind.IGNORE;
      default -> Rule.Kind.ON;
    };
  }

  private List<Input> inputs(MemberNode.RuleNode node, Name name) {
    if (node.keyword().equals("spontaneous")) {
      return List.of(new Input.Spontaneous(name.text()));
    }
    if (members.timers.containsKey(name.text()) && node.port().isEmpty()) {
      if (kind(node) == Rule.Kind.SAVE) {
        throw file.error(
            Code.WRONG_KIND, name.position(), "a timer cannot be saved: its expiry has no queue");
      }
      if (ports(node).stream()
          .flatMap(port -> port.inputs().stream())
          .anyMatch(each -> each.toString().equals(name.text()))) {
        throw file.error(
            Code.AMBIGUOUS_NAME, name.position(), "'" + name + "' is both a timer and a message");
      }
      return List.of(new Input.Expiry(name.text()));
    }
    if (!file.declares(name)) {
      throw file.unknownTopLevel(name, "message or timer", members.timers.keySet());
    }
    List<ProcessDef.PortDef> ports = ports(node);
    List<Input> taken =
        file.messages(name).stream()
            .filter(message -> ports.stream().anyMatch(port -> port.inputs().contains(message)))
            .<Input>map(Input.Received::new)
            .toList();
    if (taken.isEmpty()) {
      String where =
          node.port().map(port -> "port '" + port + "' does not take").orElse("no port takes");
      throw members.ports.containsValue(Optional.empty())
          ? new Abandoned()
          : file.error(Code.PORT, name.position(), where + " '" + name + "'; list it after `in`");
    }
    return taken;
  }

  private List<ProcessDef.PortDef> ports(MemberNode.RuleNode node) {
    return node.port()
        .map(name -> List.of(members.require(members.ports, name, "port")))
        .orElseGet(() -> ProcessMembers.resolved(members.ports));
  }

  private Type messageType(Name binder, List<Input> inputs) {
    if (inputs.size() == 1 && inputs.get(0) instanceof Input.Received received) {
      return received.message();
    }
    throw file.error(
        Code.WRONG_KIND, binder.position(), "only a rule for a single message can give it a name");
  }

  private Type peerType(MemberNode.RuleNode node, Name binder, List<Input> inputs) {
    List<ProcessDef.PortDef> sources =
        ports(node).stream()
            .filter(
                port -> port.inputs().stream().map(Input.Received::new).anyMatch(inputs::contains))
            .toList();
    if (sources.size() != 1
        || sources.get(0).peers().isEmpty()
        || !inputs.stream().allMatch(Input.Received.class::isInstance)) {
      throw file.error(
          Code.PORT,
          binder.position(),
          "`from` needs messages of one port that has peers, such as `port air[2]`; name it with `via`");
    }
    return new Type.Int(Ranges.between(0, sources.get(0).peers().getAsInt() - 1L));
  }
}
