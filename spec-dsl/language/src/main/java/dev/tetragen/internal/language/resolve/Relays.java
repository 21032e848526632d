package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns a block's rules for the outputs of a member into a procedure for each output. */
record Relays(MemberDef member, List<Rule> rules) {
  private record Output(ProcessDef.PortDef port, StructDef message, Address address) {}

  /** A port may list a whole family, of which the member sends a few. */
  private List<Output> outputs() {
    return member
        .process()
        .statements()
        .flatMap(
            stmt ->
                stmt instanceof Stmt.Send send
                    ? Stream.of(
                        new Output(send.port(), (StructDef) send.message().type(), send.address()))
                    : Stream.empty())
        .distinct()
        .toList();
  }

  private List<Rule> rulesFor(Output output) {
    return rules.stream()
        .filter(rule -> rule.input().equals(new Input.Received(output.message)))
        .filter(rule -> rule.port().orElse(output.port.name()).equals(output.port.name()))
        .filter(rule -> rule.takes(output.address))
        .toList();
  }

  List<BlockDef.Relay> all() {
    return outputs().stream()
        .filter(output -> !rulesFor(output).isEmpty())
        .map(this::relay)
        .toList();
  }

  /** Nothing that a member sends may vanish unless the spec says so. */
  void requireWhole(FileScope file, Position position) {
    String untaken =
        outputs().stream()
            .filter(output -> !output.port.optionalOutputs().contains(output.message))
            .filter(
                output ->
                    rulesFor(output).stream()
                        .noneMatch(rule -> rule.isUnguarded() && rule.onlyPeer().isEmpty()))
            .map(output -> output.message + " via " + output.port.name())
            .distinct()
            .collect(joining(", "));
    if (!untaken.isEmpty()) {
      file.report(
          Code.PORT,
          position,
          "'"
              + member.name()
              + "' sends what no rule here always takes: "
              + untaken
              + "; add an `on` or an `ignore` with no `when`");
    }
  }

  private BlockDef.Relay relay(Output output) {
    ProcessDef.PortDef port = output.port;
    List<Rule> taking = rulesFor(output);
    Position at = taking.get(0).position();
    Expr.Ref message = new Expr.Ref(Expr.Scope.LOCAL, "sent$0", output.message);
    Expr.Ref peer = new Expr.Ref(Expr.Scope.LOCAL, "peer$0", port.peerType());
    Expr.Ref group = new Expr.Ref(Expr.Scope.LOCAL, "peers$0", port.groupType());
    boolean toSeveral = output.address == Address.GROUP && port.peers().isPresent();
    List<Stmt> body;
    if (toSeveral) {
      List<Stmt> each =
          chain(
              taking.stream().filter(rule -> rule.address().isEmpty()).toList(),
              message,
              peer,
              List.of());
      body =
          chain(
              taking.stream().filter(rule -> rule.address().isPresent()).toList(),
              message,
              group,
              each.isEmpty() ? each : List.of(new Stmt.For(at, peer, group, each)));
    } else {
      body = chain(taking, message, peer, List.of());
    }
    List<Field> parameters = new ArrayList<>(member.context());
    Stream.concat(
            Stream.of(message), port.peers().stream().mapToObj(any -> toSeveral ? group : peer))
        .forEach(local -> parameters.add(new Field(local.name(), local.type(), Notes.NONE, at)));
    String name =
        member.name()
            + (output.address == Address.GROUP ? " broadcasts " : " sends ")
            + output.message
            + " via "
            + port.name();
    return new BlockDef.Relay(
        port,
        output.message,
        output.address,
        new ProcessDef.Procedure(name, Notes.NONE, at, List.copyOf(parameters), body));
  }

  /** Runs the first rule that matches, or else {@code last}. */
  private static List<Stmt> chain(List<Rule> rules, Expr message, Expr peer, List<Stmt> last) {
    List<Stmt> rest = last;
    for (int index = rules.size() - 1; index >= 0; index--) {
      Rule rule = rules.get(index);
      Position at = rule.position();
      List<Stmt> tried = new ArrayList<>();
      rule.binder().ifPresent(name -> tried.add(new Stmt.Let(at, name, message)));
      rule.peer().ifPresent(name -> tried.add(new Stmt.Let(at, name, peer)));
      tried.addAll(rule.questions());
      tried.addAll(
          rule.isUnguarded()
              ? rule.body()
              : List.of(new Stmt.If(at, rule.guard(), rule.body(), rest)));
      rest =
          rule.onlyPeer().isEmpty()
              ? List.copyOf(tried)
              : List.of(
                  new Stmt.If(
                      at,
                      new Expr.Compare(
                          Expr.Relation.EQUAL,
                          peer,
                          Exprs.number(BigInteger.valueOf(rule.onlyPeer().getAsInt()))),
                      List.copyOf(tried),
                      rest));
    }
    return rest;
  }
}
