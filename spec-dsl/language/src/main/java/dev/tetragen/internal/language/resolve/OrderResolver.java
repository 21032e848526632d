package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Stmt.Order.Verb;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.StatementNode;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Resolves what a block tells its members, and adds it to {@code out}. */
record OrderResolver(
    ProcessMembers members,
    ExprResolver exprs,
    Prelude prelude,
    List<Stmt> out,
    Function<List<StatementNode>, List<Stmt>> nested) {

  void start(StatementNode.StartNode node) {
    MemberDef pool = pool(node.member().name());
    List<Expr> keys = keys(pool, node.member());
    ProcessDef process = pool.process();
    Name callee = new Name(process.name().simple(), node.member().name().position());
    List<Expr> arguments =
        exprs.references().arguments(callee, process.parameters(), node.arguments(), Map.of());
    add(
        new Stmt.Order(
            node.position(), Verb.START, pool, keys, "", Optional.empty(), arguments, List.of()),
        node.otherwise(),
        "'" + pool.name() + "' is full, or the key is in use");
  }

  void stop(StatementNode.StopNode node) {
    MemberDef pool = pool(node.member().name());
    add(
        new Stmt.Order(
            node.position(),
            Verb.STOP,
            pool,
            keys(pool, node.member()),
            "",
            Optional.empty(),
            List.of(),
            List.of()),
        Optional.of(List.of()),
        "");
  }

  void post(StatementNode.PostNode node) {
    MemberDef member = part(node.member().name());
    List<Expr> keys = keys(member, node.member());
    add(
        node.port().isPresent() ? message(node, member, keys) : trigger(node, member, keys),
        node.otherwise(),
        "'"
            + member.name()
            + "' has no such member, or its queue is full, or it does not take that");
  }

  private Stmt.Order trigger(StatementNode.PostNode node, MemberDef member, List<Expr> keys) {
    List<String> triggers = member.process().triggers();
    Name name =
        node.message()
            .asName()
            .filter(word -> triggers.contains(word.text()) || !file().declares(word))
            .filter(word -> !triggers.isEmpty() && !node.ofFailure() && !node.toGroup())
            .orElseThrow(
                () ->
                    file()
                        .error(
                            Code.PORT,
                            node.member().name().position(),
                            "name the port that this goes to; only a spontaneous step needs none"));
    String step =
        file()
            .pickBy(
                triggers, Function.identity(), name, member.name() + " has no spontaneous step");
    return new Stmt.Order(
        node.position(), Verb.TRIGGER, member, keys, step, Optional.empty(), List.of(), List.of());
  }

  private Stmt.Order message(StatementNode.PostNode node, MemberDef member, List<Expr> keys) {
    Name portName = node.port().orElseThrow();
    ProcessDef.PortDef port =
        file().pick(member.process().ports(), portName, member.name() + " has no port");
    Endpoints.checkPeer(file(), port, portName, node.peer().isPresent());
    Optional<Expr> peer =
        node.peer().map(index -> exprs.coerced(index, port.peerType(), "the peer"));
    if (node.ofFailure() && node.toGroup()) {
      throw file().error(Code.WRONG_KIND, node.position(), "a failure report has no address");
    }
    List<StructDef> listed = node.ofFailure() ? port.outputs() : port.inputs();
    Expr message = exprs.message(node.message(), listed);
    // In a rule for a family, the message is each of its PDUs in turn.
    List<? extends Type> possible =
        message.type() instanceof FamilyDef family
            ? family.pdus()
            : Stream.concat(Stream.of(message.type()), exprs.alternativesOf(message).stream())
                .toList();
    if (possible.stream().noneMatch(listed::contains)) {
      throw file()
          .error(
              Code.PORT,
              node.message().position(),
              "port '"
                  + port.name()
                  + "' of "
                  + member.process().name().simple()
                  + (node.ofFailure() ? " does not send '" : " does not take '")
                  + message.type()
                  + "'");
    }
    Verb verb =
        node.ofFailure() ? Verb.REPORT_FAILURE : node.toGroup() ? Verb.SEND_TO_GROUP : Verb.SEND;
    return new Stmt.Order(
        node.position(), verb, member, keys, port.name(), peer, List.of(message), List.of());
  }

  /** Without an {@code else}, a refusal is a range fault. */
  private void add(Stmt.Order order, Optional<List<StatementNode>> otherwise, String complaint) {
    Position at = order.position();
    order.expressions().forEach(part -> prelude.requirePresent(at, part, order.subject()));
    out.addAll(prelude.drain());
    List<Stmt> refused =
        otherwise
            .map(nested)
            .orElse(List.of(new Stmt.Require(at, Expr.Literal.FALSE, order.subject(), complaint)));
    out.add(
        new Stmt.Order(
            at,
            order.verb(),
            order.member(),
            order.keys(),
            order.target(),
            order.peer(),
            order.arguments(),
            refused));
  }

  private MemberDef part(Name name) {
    return members.require(members.parts, name, "pool or member");
  }

  private MemberDef pool(Name name) {
    MemberDef part = part(name);
    if (!part.isPool()) {
      throw file()
          .error(
              Code.WRONG_KIND,
              name.position(),
              "'"
                  + name
                  + "' is always there; only the members of a `pool` are started and stopped");
    }
    return part;
  }

  private List<Expr> keys(MemberDef member, SystemItemNode.Indexed written) {
    List<Field> keys = member.keys();
    if (written.indexes().size() != keys.size()) {
      throw file()
          .error(
              Code.ARGUMENTS,
              written.name().position(),
              "this must be "
                  + member.name()
                  + keys.stream().map(key -> "[" + key.name() + "]").collect(joining()));
    }
    return IntStream.range(0, keys.size())
        .mapToObj(
            index -> exprs.coerced(written.indexes().get(index), keys.get(index).type(), "the key"))
        .toList();
  }

  private FileScope file() {
    return exprs.file();
  }
}
