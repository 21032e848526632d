package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Resolves the rules of one layer. One that lists several inputs becomes a rule for each. */
final class RuleResolver {
  /** In an abstract process, stands for the states that its descendants will add. */
  private static final String LATER_STATES = "*";

  private final ProcessMembers members;
  private final Lineage layer;
  private final FileScope file;
  private final List<String> allStates;
  private final List<Rule> rules = new ArrayList<>();

  RuleResolver(ProcessMembers members, Lineage layer, boolean inAbstract) {
    this.members = members;
    this.layer = layer;
    this.file = layer.file();
    this.allStates =
        Stream.concat(
                members.states.keySet().stream(),
                inAbstract ? Stream.of(LATER_STATES) : Stream.empty())
            .toList();
  }

  List<Rule> resolve() {
    for (MemberNode.StateNode state : layer.members(MemberNode.StateNode.class)) {
      List<String> states =
          state.names().isEmpty()
              ? allStates
              : state.names().stream().map(Name::text).distinct().toList();
      state.rules().forEach(rule -> Abandoned.succeeds(() -> add(rule, states)));
    }
    return List.copyOf(rules);
  }

  private void add(MemberNode.RuleNode node, List<String> states) {
    Optional<NamedType> sought =
        node.carried().flatMap(with -> Abandoned.attempt(() -> carriedType(with.type())));
    Optional<List<Input>> inputs =
        Abandoned.attempt(
            () ->
                Abandoned.all(node.inputs(), name -> carriers(name, inputs(node, name), sought))
                    .stream()
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
    Optional<OptionalInt> onlyPeer = Abandoned.attempt(() -> onlyPeer(node));
    Scope scope = members.scope(layer).child();
    Optional<Expr.Ref> binder =
        node.binder()
            .flatMap(
                name ->
                    scope.defineLocal(
                        name,
                        inputs.flatMap(
                            known -> Abandoned.attempt(() -> messageType(name, known)))));
    Optional<Expr.Ref> found =
        node.carried()
            .flatMap(MemberNode.CarriedNode::binder)
            .flatMap(name -> scope.defineLocal(name, sought.map(Type.class::cast)));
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
    members.extents.check(scope.file(), node.position(), body);
    List<Stmt.Ask> questions = beforeGuard.stream().map(this::question).toList();
    if (node.carried().isPresent() && sought.isEmpty()) {
      throw new Abandoned();
    }
    for (Input input : inputs.orElseThrow(Abandoned::new)) {
      rules.add(
          new Rule(
              node.position(),
              node.notes(),
              kind(node),
              states,
              input,
              node.port().map(Name::text),
              onlyPeer.orElseThrow(Abandoned::new),
              sought.map(type -> Carried.within(((Input.Received) input).message(), type, found)),
              binder,
              peer,
              questions,
              guard.orElseThrow(Abandoned::new),
              body));
    }
  }

  private NamedType carriedType(Name name) {
    if (file.require(name, "type") instanceof Definition.OfType declared
        && !(declared.type() instanceof EnumDef)) {
      return declared.type();
    }
    throw file.error(
        Code.WRONG_KIND,
        name.position(),
        "`with` needs a PDU, an element, a choice or a family, and '" + name + "' is none");
  }

  /** Of a family, keeps the PDUs that can hold what is sought. */
  private List<Input> carriers(Name name, List<Input> inputs, Optional<NamedType> sought) {
    if (sought.isEmpty()) {
      return inputs;
    }
    List<Input> able =
        inputs.stream()
            .filter(
                input ->
                    input instanceof Input.Received received
                        && !Carried.within(received.message(), sought.get(), Optional.empty())
                            .holders()
                            .isEmpty())
            .toList();
    if (able.isEmpty()) {
      throw file.error(
          Code.TYPE_MISMATCH, name.position(), "'" + name + "' cannot hold " + sought.get().name());
    }
    return able;
  }

  private OptionalInt onlyPeer(MemberNode.RuleNode node) {
    if (node.onlyPeer().isEmpty()) {
      return OptionalInt.empty();
    }
    ProcessDef.PortDef port = ports(node).get(0);
    Endpoints.checkPeer(file, port, node.port().orElseThrow(), true);
    return OptionalInt.of(
        Constants.integer(file, node.onlyPeer().get(), 0, port.peers().getAsInt() - 1, "the peer"));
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
      throw file.unknownInScope(name, "message or timer", members.timers.keySet());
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
