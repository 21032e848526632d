package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Resolves what stands in the braces of a pool or member, in all the layers that declare it. */
record WiringResolver(
    Lineage lineage, ProcessMembers members, MemberDef member, List<BlockResolver.Written> layers) {
  /** Ends the model's name for the {@code result} of an answer. */
  static final String RESULT_SUFFIX = ".result";

  BlockDef.Wiring resolve() {
    Map<String, BlockDef.Service> services = new LinkedHashMap<>();
    Map<BlockDef.Occasion, ProcessDef.Procedure> after = new EnumMap<>(BlockDef.Occasion.class);
    List<Rule> rules = new ArrayList<>();
    boolean whole = true;
    for (BlockResolver.Written each : layers) {
      Scope scope = members.scope(each.layer()).child();
      scope.defineLocals(member.context());
      scope.defineSelf(member);
      UniqueNames unique = scope.file().uniqueNames();
      for (MemberNode.ServiceNode node : each.node().services()) {
        whole &=
            Abandoned.succeeds(
                () -> {
                  unique.require("'" + node.name() + "' is already given", node.name().position());
                  services.putIfAbsent(node.name().text(), service(scope, node));
                });
      }
      for (MemberNode.RuleNode node : each.node().rules()) {
        whole &= Abandoned.succeeds(() -> rules.addAll(rules(each.layer(), scope, node)));
      }
      for (MemberNode.AfterNode node : each.node().afters()) {
        String word = node.occasion().text();
        BlockResolver.after(members, scope, node, unique, named("after " + word), member.context())
            .ifPresent(
                handler ->
                    after.merge(
                        BlockDef.Occasion.valueOf(word.toUpperCase(Locale.ROOT)),
                        handler,
                        BlockResolver::joined));
      }
    }
    Relays relays = new Relays(member, rules);
    BlockDef.Wiring wiring = new BlockDef.Wiring(member, services, relays.all(), after);
    refuseStopsWithinSteps(wiring);
    if (whole && !lineage.node().isAbstract()) {
      requireServices(services.keySet());
      relays.requireWhole(lineage.file(), layers.get(0).node().name().position());
    }
    return wiring;
  }

  private String named(String what) {
    return member.name() + " " + what;
  }

  private List<Rule> rules(Lineage layer, Scope scope, MemberNode.RuleNode node) {
    if (node.carried().isPresent()
        || node.ofFailure()
        || !List.of("on", "ignore").contains(node.keyword())) {
      throw scope
          .file()
          .error(
              Code.WRONG_KIND,
              node.position(),
              "what a member sends is taken by `on` or `ignore`, with no `with` and no `failure of`");
    }
    if (node.toGroup().orElse(false) && node.onlyPeer().isPresent()) {
      throw scope
          .file()
          .error(
              Code.PORT,
              node.position(),
              "this takes a broadcast once for all its recipients, so it cannot name one");
    }
    return RuleResolver.ofOutputs(members, layer, scope, member, node);
  }

  private BlockDef.Service service(Scope outer, MemberNode.ServiceNode node) {
    FileScope file = outer.file();
    Name name = node.name();
    ProcessDef.Hook hook =
        file.pick(
            member.process().hooks(), name, member.process().name().simple() + " has no hook");
    if (hook.result().isPresent() != node.value().isPresent()) {
      throw file.error(
          Code.WRONG_KIND,
          name.position(),
          "'"
              + name
              + (hook.result().isPresent()
                  ? "' is an `ask`, which needs an `answer`"
                  : "' is a task, which has no answer"));
    }
    List<Field> listed = Fields.parameters(file, name, node.parameters());
    Fields.requireRepeated(file, name, listed, hook.parameters(), "at " + hook.position().brief());
    Scope scope = outer.child();
    scope.defineLocals(listed);
    List<Field> parameters = new ArrayList<>(member.context());
    for (Field each : hook.parameters()) {
      boolean seen = listed.stream().anyMatch(own -> own.name().equals(each.name()));
      parameters.add(seen ? each : each.renamed(each.name() + "$"));
    }

    Prelude prelude = new Prelude();
    List<Stmt> body = new ArrayList<>();
    Optional<Expr> answer =
        node.value()
            .map(
                value ->
                    new ExprResolver(scope, prelude)
                        .coerced(value, hook.result().orElseThrow(), name.text()));
    answer.ifPresent(value -> prelude.requirePresent(name.position(), value, name.text()));
    body.addAll(prelude.drainUnproven());
    Optional<Field> result = Optional.empty();
    if (answer.isPresent()
        && (!node.body().isEmpty() || answer.get().canFault() || !onlyAsks(body))) {
      Field variable =
          new Field(
              member.name() + "." + name + RESULT_SUFFIX,
              hook.result().orElseThrow(),
              Notes.NONE,
              name.position());
      body.add(new Stmt.Assign(name.position(), variable, answer.get()));
      result = Optional.of(variable);
      answer = Optional.of(new Expr.Ref(Expr.Scope.VARIABLE, variable.name(), variable.type()));
      Name word = new Name("result", name.position());
      if (!node.body().isEmpty()) {
        scope.claimLocal(word);
        scope.define(word, answer);
      }
      refuseInGuards(file, name);
    }
    body.addAll(new StatementResolver(members, scope, prelude).block(node.body()));
    members.extents.check(file, name.position(), body);
    return new BlockDef.Service(
        new ProcessDef.Procedure(
            named(name.text()),
            node.notes(),
            name.position(),
            List.copyOf(parameters),
            List.copyOf(body)),
        answer,
        result);
  }

  private static boolean onlyAsks(List<Stmt> body) {
    return body.stream()
        .allMatch(
            stmt ->
                stmt instanceof Stmt.Ask && stmt.expressions().stream().noneMatch(Expr::canFault));
  }

  private void refuseInGuards(FileScope file, Name hook) {
    member.process().rules().stream()
        .flatMap(rule -> rule.questions().stream())
        .filter(ask -> ask.hook().name().equals(hook.text()))
        .findFirst()
        .ifPresent(
            ask ->
                file.report(
                    Code.UNSAFE_CONDITION,
                    hook.position(),
                    "'"
                        + hook
                        + "' is asked in a `when` at "
                        + ask.position().brief()
                        + ", so its answer can have no statements, and must be there and fit whatever it reads"));
  }

  private void requireServices(Set<String> served) {
    String missing =
        member.process().hooks().stream()
            .filter(hook -> !hook.hasDefault() && !served.contains(hook.name()))
            .map(hook -> (hook.result().isPresent() ? "`answer " : "`task ") + hook.name() + "`")
            .collect(joining(", "));
    if (!missing.isEmpty()) {
      lineage
          .file()
          .report(
              Code.ARGUMENTS,
              layers.get(0).node().name().position(),
              "'" + member.name() + "' needs " + missing);
    }
  }

  private void refuseStopsWithinSteps(BlockDef.Wiring wiring) {
    Stream.concat(
            wiring.withinSteps(),
            Stream.ofNullable(wiring.after().get(BlockDef.Occasion.UNEXPECTED)))
        .flatMap(handler -> Stmt.walk(handler.body()))
        .filter(
            stmt ->
                stmt instanceof Stmt.Order order
                    && order.verb() == Stmt.Order.Verb.STOP
                    && order.member().name().equals(member.name()))
        .forEach(
            stop ->
                lineage
                    .file()
                    .report(
                        Code.WRONG_KIND,
                        stop.position(),
                        "this can run while a step of one of '"
                            + member.name()
                            + "' is half done; stop it in `after step`"));
  }
}
