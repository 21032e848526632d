package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final Scope outer;
  private final Map<String, Optional<ProcessDef.PortDef>> ports;
  private final Map<String, Optional<Timers>> timers;
  private final Optional<MemberDef> sender;
  private final List<Rule> rules = new ArrayList<>();

  RuleResolver(ProcessMembers members, Lineage layer, boolean inAbstract) {
    this(members, layer, inAbstract, members.scope(layer), Optional.empty());
  }

  /** With a {@code sender}, the rules take what that member of the block sends. */
  private RuleResolver(
      ProcessMembers members,
      Lineage layer,
      boolean inAbstract,
      Scope outer,
      Optional<MemberDef> sender) {
    this.outer = outer;
    this.sender = sender;
    this.ports = sender.map(RuleResolver::farEnds).orElse(members.ports);
    this.timers = sender.isPresent() ? Map.of() : members.timers;
    this.members = members;
    this.layer = layer;
    this.file = layer.file();
    this.allStates =
        Stream.concat(
                members.states.keySet().stream(),
                inAbstract ? Stream.of(LATER_STATES) : Stream.empty())
            .toList();
  }

  private static Map<String, Optional<ProcessDef.PortDef>> farEnds(MemberDef member) {
    Map<String, Optional<ProcessDef.PortDef>> ends = new LinkedHashMap<>();
    for (ProcessDef.PortDef port : member.process().ports()) {
      ends.put(
          port.name(),
          Optional.of(
              new ProcessDef.PortDef(
                  port.name(),
                  port.notes(),
                  port.position(),
                  port.peers(),
                  port.outputs(),
                  List.of(),
                  List.of())));
    }
    return ends;
  }

  /** Resolves one rule for what a member sends. It has no states. */
  static List<Rule> ofOutputs(
      ProcessMembers members,
      Lineage layer,
      Scope scope,
      MemberDef sender,
      MemberNode.RuleNode node) {
    RuleResolver resolver = new RuleResolver(members, layer, false, scope, Optional.of(sender));
    resolver.add(node, List.of());
    return resolver.rules;
  }

  List<Rule> resolve() {
    for (MemberNode.StateNode state : layer.members(MemberNode.StateNode.class)) {
      state.names().forEach(name -> members.note(members.states, name));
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
    node.port().ifPresent(port -> members.note(ports, port));
    if (node.binder().isPresent() && inputs.isPresent()) {
      // The name has another type for each message.
      inputs.get().forEach(input -> add(node, states, sought, inputs, Optional.of(List.of(input))));
    } else {
      add(node, states, sought, inputs, inputs);
    }
  }

  /** Adds a rule for each of {@code inputs}, which are among {@code all} that the text lists. */
  private void add(
      MemberNode.RuleNode node,
      List<String> states,
      Optional<NamedType> sought,
      Optional<List<Input>> all,
      Optional<List<Input>> inputs) {
    Optional<OptionalInt> onlyPeer = Abandoned.attempt(() -> onlyPeer(node));
    Scope scope = outer.child();
    Optional<Expr.Ref> binder =
        node.binder()
            .flatMap(
                name ->
                    scope.defineLocal(
                        name,
                        inputs.flatMap(
                            known -> Abandoned.attempt(() -> messageType(name, known)))));
    if (binder.isPresent() && node.inputs().size() < all.orElseThrow().size()) {
      scope.defineAlternatives(binder.get(), messagesIn(all.get()));
    }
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
                        all.flatMap(
                            known -> Abandoned.attempt(() -> peerType(node, name, known)))));

    Prelude prelude = new Prelude();
    Optional<Expr> guard =
        Abandoned.attempt(
            () ->
                node.guard()
                    .map(new ExprResolver(scope, prelude)::safeCondition)
                    .orElse(Expr.Literal.TRUE));
    List<Stmt> beforeGuard = prelude.drainUnproven();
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
              layer.node().name().text(),
              kind(node),
              states,
              input,
              node.port().map(Name::text),
              onlyPeer.orElseThrow(Abandoned::new),
              node.toGroup().map(Address::of),
              sought.map(type -> Carried.within(((Input.AtPort) input).message(), type, found)),
              binder,
              peer,
              questions,
              guard.orElseThrow(Abandoned::new),
              body));
    }
  }

  private static List<StructDef> messagesIn(List<Input> inputs) {
    return inputs.stream()
        .flatMap(
            input ->
                input instanceof Input.AtPort received
                    ? Stream.of(received.message())
                    : Stream.empty())
        .toList();
  }

  private NamedType carriedType(Name name) {
    if (file.require(name, Wanted.TYPE) instanceof Definition.OfType declared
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
                    input instanceof Input.AtPort received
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
    if (node.port().isEmpty()) {
      members.note(timers, name);
    }
    Name timer = members.scope(layer).inModel(HiddenNames.Group.TIMER, name);
    if (node.ofFailure() && (kind(node) == Rule.Kind.SAVE || node.toGroup().isPresent())) {
      throw file.error(
          Code.WRONG_KIND,
          name.position(),
          "a failure report "
              + (node.toGroup().isPresent() ? "has no address" : "cannot be saved"));
    }
    if (timers.containsKey(timer.text()) && node.port().isEmpty() && !node.ofFailure()) {
      if (node.toGroup().isPresent()) {
        throw file.error(Code.WRONG_KIND, name.position(), "the expiry of a timer has no address");
      }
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
      return members.require(timers, timer, "timer").expiries();
    }
    if (!file.declares(name)) {
      throw file.unknownInScope(name, Wanted.INPUT, timers.keySet());
    }
    List<ProcessDef.PortDef> named = ports(node);
    List<Input> taken =
        file.messages(name).stream()
            .map(message -> input(node, message))
            .filter(
                input ->
                    named.stream().flatMap(port -> inputsAt(port, node)).anyMatch(input::equals))
            .toList();
    if (taken.isEmpty() && sender.isPresent()) {
      throw file.error(
          Code.PORT,
          name.position(),
          sender.get().process().name().simple()
              + " does not send '"
              + name
              + "'"
              + node.port().map(port -> " via " + port).orElse("")
              + ", and the rules here take what a member sends");
    }
    if (taken.isEmpty()) {
      String verb = node.ofFailure() ? "send" : "take";
      String where =
          node.port()
              .map(port -> "port '" + port + "' does not " + verb)
              .orElse("no port " + verb + "s");
      throw ports.containsValue(Optional.empty())
          ? new Abandoned()
          : file.error(
              Code.PORT,
              name.position(),
              where + " '" + name + "'; list it after " + (node.ofFailure() ? "`out`" : "`in`"));
    }
    return taken;
  }

  private static Input input(MemberNode.RuleNode node, StructDef message) {
    return node.ofFailure() ? new Input.Failure(message) : new Input.Received(message);
  }

  private static Stream<Input> inputsAt(ProcessDef.PortDef port, MemberNode.RuleNode node) {
    return (node.ofFailure() ? port.outputs() : port.inputs())
        .stream().map(message -> input(node, message));
  }

  private List<ProcessDef.PortDef> ports(MemberNode.RuleNode node) {
    return node.port()
        .map(name -> List.of(members.require(ports, name, "port")))
        .orElseGet(() -> ProcessMembers.resolved(ports));
  }

  private Type messageType(Name binder, List<Input> inputs) {
    if (inputs.size() == 1 && inputs.get(0) instanceof Input.AtPort received) {
      return received.message();
    }
    throw file.error(
        Code.WRONG_KIND, binder.position(), "only a message can have a name, and a timer is none");
  }

  private Type peerType(MemberNode.RuleNode node, Name binder, List<Input> inputs) {
    for (Timers array : ProcessMembers.resolved(timers)) {
      if (array.isArray() && array.expiries().equals(inputs)) {
        return array.indexType();
      }
    }
    List<ProcessDef.PortDef> sources =
        ports(node).stream()
            .filter(port -> inputsAt(port, node).anyMatch(inputs::contains))
            .toList();
    if (sources.size() != 1
        || sources.get(0).peers().isEmpty()
        || !inputs.stream().allMatch(Input.AtPort.class::isInstance)) {
      throw file.error(
          Code.PORT,
          binder.position(),
          "`from` needs messages of one port that has peers, such as `port air[2]`; name it with"
              + " `via`");
    }
    return sender.isPresent() && node.toGroup().orElse(false)
        ? sources.get(0).groupType()
        : sources.get(0).peerType();
  }
}
