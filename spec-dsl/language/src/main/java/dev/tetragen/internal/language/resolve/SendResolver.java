package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.StatementNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Resolves a {@code send} or {@code broadcast}. That of a family's value becomes one for each of
 * its PDUs.
 */
record SendResolver(
    ProcessMembers members, ExprResolver exprs, Prelude prelude, StatementNode.SendNode node) {

  List<Stmt> resolve() {
    List<StructDef> outputs =
        ProcessMembers.resolved(members.ports).stream()
            .flatMap(each -> each.outputs().stream())
            .toList();
    Optional<Expr> resolved = Abandoned.attempt(() -> exprs.message(node.message(), outputs));
    ProcessDef.PortDef port = members.require(members.ports, node.port(), "port");
    Expr message = resolved.orElseThrow(Abandoned::new);
    checkOutputs(port, message.type());
    Optional<Expr> peer = node.toGroup() ? group(port) : peer(port);
    Stream.concat(Stream.of(message), peer.stream())
        .forEach(part -> prelude.requirePresent(node.position(), part, message.type().toString()));
    List<Stmt> out = new ArrayList<>(prelude.drain());
    if (message.type() instanceof FamilyDef family) {
      out.addAll(eachMember(family, message, port, peer));
    } else {
      out.add(send(message, port, peer));
    }
    return out;
  }

  private Stmt send(Expr message, ProcessDef.PortDef port, Optional<Expr> peer) {
    return new Stmt.Send(node.position(), message, port, peer, Address.of(node.toGroup()));
  }

  private Optional<Expr> peer(ProcessDef.PortDef port) {
    Endpoints.checkPeer(exprs.file(), port, node.port(), node.peer().isPresent());
    return node.peer()
        .map(
            index ->
                exprs.coerced(
                    index,
                    new Type.Int(Ranges.between(0, port.peers().getAsInt() - 1L)),
                    "the peer"));
  }

  private Optional<Expr> group(ProcessDef.PortDef port) {
    if (node.peer().isEmpty()) {
      return Optional.empty();
    }
    Endpoints.checkPeer(exprs.file(), port, node.port(), true);
    Type number = new Type.Int(Ranges.between(0, port.peers().getAsInt() - 1L));
    Expr group =
        node.peer().get() instanceof ExprNode.Listing
            ? exprs.coerced(node.peer().get(), new Type.SetOf(number, Limits.CAPACITY), "the group")
            : exprs.container(node.peer().get());
    if (!(((Type.Container) group.type()).item() instanceof Type.Int)) {
      throw exprs
          .file()
          .error(
              Code.TYPE_MISMATCH,
              node.peer().get().position(),
              "this must hold the numbers of peers, but is " + group.type());
    }
    return Optional.of(group);
  }

  private void checkOutputs(ProcessDef.PortDef port, Type type) {
    List<StructDef> messages;
    if (type instanceof FamilyDef family) {
      messages = family.pdus();
    } else if (type instanceof StructDef struct && struct.isMessage()) {
      messages = List.of(struct);
    } else {
      throw exprs
          .file()
          .error(
              Code.TYPE_MISMATCH,
              node.message().position(),
              "only a PDU or a signal can be sent, not " + type);
    }
    String unlisted =
        messages.stream()
            .filter(each -> !port.outputs().contains(each))
            .map(each -> "'" + each + "'")
            .collect(joining(", "));
    if (!unlisted.isEmpty()) {
      throw exprs
          .file()
          .error(
              Code.PORT,
              node.message().position(),
              "port '" + port.name() + "' does not send " + unlisted + "; list it after `out`");
    }
  }

  private List<Stmt> eachMember(
      FamilyDef family, Expr message, ProcessDef.PortDef port, Optional<Expr> peer) {
    Position at = node.position();
    List<Stmt> out = new ArrayList<>();
    Expr value = message;
    if (!(message instanceof Expr.Ref)) {
      Expr.Ref local = prelude.temporary(family.toString(), family);
      out.add(new Stmt.Let(at, local, message));
      value = local;
    }
    // No port sends the raw bits that an open family keeps.
    List<Stmt> chain =
        family.open()
            ? List.of(new Stmt.Require(at, Expr.Literal.FALSE, family.toString()))
            : List.of();
    List<VariantPath> paths = VariantPath.allOf(family);
    for (int index = paths.size() - 1; index >= 0; index--) {
      VariantPath path = paths.get(index);
      if (path.type() instanceof StructDef) {
        List<Stmt> send = List.of(send(path.read(value), port, peer));
        chain = chain.isEmpty() ? send : List.of(new Stmt.If(at, path.test(value), send, chain));
      }
    }
    out.addAll(chain);
    return out;
  }
}
