package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Overtaking;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Copies parts of the model with some components replaced. */
final class Copies {
  private Copies() {}

  static Stmt call(Stmt.Call call, List<Expr> arguments, List<Stmt> body) {
    ProcessDef.Procedure old = call.procedure();
    return new Stmt.Call(
        call.position(),
        new ProcessDef.Procedure(old.name(), old.notes(), old.position(), old.parameters(), body),
        arguments);
  }

  static Rule rule(
      Rule old,
      List<String> states,
      Optional<Carried> carried,
      Optional<Expr.Ref> binder,
      List<Stmt> questions,
      Expr guard,
      List<Stmt> body) {
    return new Rule(
        old.position(),
        old.notes(),
        old.declaredIn(),
        old.kind(),
        states,
        old.input(),
        old.port(),
        old.onlyPeer(),
        old.address(),
        carried,
        binder,
        old.peer(),
        questions.stream().map(Stmt.Ask.class::cast).toList(),
        guard,
        body);
  }

  /** The copy has no parameters and no procedures: its rules hold what they need of them. */
  static SystemDef.Instance instance(
      SystemDef.Instance old,
      Predicate<String> keepsState,
      Predicate<String> keepsTimer,
      Predicate<String> keepsVariable,
      List<Rule> rules) {
    ProcessDef process = old.process();
    return new SystemDef.Instance(
        old.name(),
        old.position(),
        new ProcessDef(
            process.name(),
            process.notes(),
            process.position(),
            process.ancestors(),
            List.of(),
            process.ports(),
            process.timers().stream().filter(each -> keepsTimer.test(each.name())).toList(),
            process.variables().stream()
                .filter(each -> keepsVariable.test(each.field().name()))
                .toList(),
            process.hooks(),
            List.of(),
            process.states().stream().filter(each -> keepsState.test(each.name())).toList(),
            process.start(),
            rules,
            Optional.empty()),
        old.arguments(),
        old.answers());
  }

  static SystemDef.Claim claim(SystemDef.Claim old, UnaryOperator<Expr> change) {
    return new SystemDef.Claim(
        old.id(),
        old.notes(),
        old.position(),
        change.apply(old.condition()),
        old.goal().map(change));
  }

  /** In the copy, the port at the start of a channel has only the outputs that it {@code sends}. */
  static SystemDef system(
      SystemDef old,
      List<SystemDef.Instance> instances,
      Function<SystemDef.Channel, List<StructDef>> sends,
      Function<SystemDef.Channel, Overtaking> order,
      List<SystemDef.Claim> claims) {
    UnaryOperator<SystemDef.Endpoint> moved =
        end ->
            new SystemDef.Endpoint(
                instances.get(old.indexOf(end.instance().name())), end.port(), end.peer());
    return new SystemDef(
        old.name(),
        old.notes(),
        old.position(),
        old.bases(),
        instances,
        old.channels().stream()
            .map(
                each ->
                    each.with(
                        sending(moved.apply(each.from()), sends.apply(each)),
                        moved.apply(each.to()),
                        each.capacity(),
                        order.apply(each)))
            .toList(),
        old.offers().stream()
            .map(
                each ->
                    new SystemDef.Offer(
                        each.position(),
                        moved.apply(each.to()),
                        each.address(),
                        each.message(),
                        each.values(),
                        each.limit()))
            .toList(),
        old.watches().stream()
            .map(
                each ->
                    new SystemDef.Watch(
                        each.position(),
                        moved.apply(each.watched()),
                        each.ofInput(),
                        moved.apply(each.to())))
            .toList(),
        claims,
        old.expected());
  }

  private static SystemDef.Endpoint sending(SystemDef.Endpoint end, List<StructDef> outputs) {
    ProcessDef.PortDef old = end.port();
    return new SystemDef.Endpoint(
        end.instance(),
        new ProcessDef.PortDef(
            old.name(), old.notes(), old.position(), old.peers(), old.inputs(), outputs, List.of()),
        end.peer());
  }
}
