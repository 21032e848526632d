package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Resolves what a block has beyond a process, and refuses that in anything else. */
record BlockResolver(Lineage lineage, ProcessMembers members) {
  private static final int DEFAULT_QUEUE = 64;
  private static final int MOST_KEYS = 3;

  /** One declaration of a part. A descendant may declare it again. */
  record Written(Lineage layer, MemberNode.PartNode node) {}

  /** Returns the declarations of each part, the most special first. */
  private Collection<List<Written>> declarations() {
    Map<String, List<Written>> byName = new LinkedHashMap<>();
    for (Lineage layer : lineage.basicFirst()) {
      UniqueNames unique = layer.file().uniqueNames();
      for (MemberNode.PartNode node : layer.members(MemberNode.PartNode.class)) {
        if (unique.add(node.name())) {
          byName
              .computeIfAbsent(node.name().text(), name -> new ArrayList<>())
              .add(new Written(layer, node));
        }
      }
    }
    byName
        .values()
        .forEach(
            all ->
                all.sort(
                    Comparator.comparingInt(each -> lineage.specialFirst().indexOf(each.layer))));
    return byName.values();
  }

  void declareParts(UniqueNames valueNames, Map<Lineage, Scope> parametersOnly) {
    for (List<Written> all : declarations()) {
      Name name = all.get(all.size() - 1).node.name();
      if (valueNames.add(name)) {
        Optional<MemberDef> part = Abandoned.attempt(() -> part(all, parametersOnly));
        members.parts.put(name.text(), part);
        for (Written each : all) {
          members
              .scopesSeeing(each.layer, name)
              .forEach(scope -> scope.define(name, part.map(MemberDef::asVariable)));
        }
      }
    }
  }

  private MemberDef part(List<Written> all, Map<Lineage, Scope> parametersOnly) {
    Written special = all.get(0);
    Written original = all.get(all.size() - 1);
    FileScope file = special.layer.file();
    ProcessDef process = process(special);
    List<Field> keys = keys(original);
    for (Written each : all) {
      Fields.requireRepeated(
          each.layer.file(),
          each.node.name(),
          keys(each),
          keys,
          "in " + original.layer.node().name());
      QualifiedName inherited = process(each).name();
      if (!process.name().equals(inherited) && !process.ancestors().contains(inherited)) {
        throw file.error(
            Code.TYPE_MISMATCH,
            special.node.process().position(),
            "this must be " + inherited + ", as in " + each.layer.node().name() + ", or extend it");
      }
    }
    Name name = original.node.name();
    int limit =
        keys.isEmpty()
            ? 1
            : number(all, MemberNode.PartNode::limit, "the size of the pool")
                .orElseThrow(
                    () ->
                        file.error(
                            Code.ARGUMENTS,
                            name.position(),
                            "'" + name + "' needs a size: `at most n`"));
    Written given =
        all.stream().filter(each -> !each.node.arguments().isEmpty()).findFirst().orElse(special);
    return new MemberDef(
        name.text(),
        original.node.notes(),
        name.position(),
        process,
        keys,
        limit,
        number(all, MemberNode.PartNode::queue, "the length of the queue").orElse(DEFAULT_QUEUE),
        keys.isEmpty()
            ? arguments(given.node, process, requireNonNull(parametersOnly.get(given.layer)))
            : List.of());
  }

  private static Optional<Integer> number(
      List<Written> all, Function<MemberNode.PartNode, Optional<ExprNode>> part, String subject) {
    return all.stream()
        .flatMap(
            each ->
                part.apply(each.node).stream()
                    .map(
                        node ->
                            Constants.integer(each.layer.file(), node, 1, Limits.ITEMS, subject)))
        .findFirst();
  }

  private static ProcessDef process(Written written) {
    FileScope file = written.layer.file();
    Name name = written.node.process();
    Definition.OfProcess found = file.process(name);
    if (found.isAbstract() || !found.lineage().node().keyword().equals("process")) {
      throw file.error(
          Code.WRONG_KIND,
          name.position(),
          "a member must be a process, and '"
              + name
              + "' is "
              + (found.isAbstract() ? "abstract" : "a " + found.lineage().node().keyword()));
    }
    if (!file.faultyMembers(found.process().name()).isEmpty()) {
      throw new Abandoned();
    }
    return found.process();
  }

  private static List<Field> keys(Written written) {
    FileScope file = written.layer.file();
    List<Field> keys = Fields.parameters(file, written.node.name(), written.node.keys());
    file.requireAtMost(MOST_KEYS, keys.size(), written.node.name().position(), "keys");
    for (Field key : keys) {
      if (!Exprs.isKey(key.type()) || key.hasDefault()) {
        throw file.error(
            Code.TYPE_MISMATCH,
            key.position(),
            "a key is an enum, or a number of at most 31 bits, and has no default");
      }
    }
    return keys;
  }

  private static List<Expr> arguments(MemberNode.PartNode node, ProcessDef process, Scope scope) {
    List<Expr> arguments =
        new ExprResolver(scope)
            .references()
            .arguments(node.process(), process.parameters(), node.arguments(), Map.of());
    if (!arguments.stream().allMatch(Exprs::isHarmless)) {
      throw scope
          .file()
          .error(
              Code.OUT_OF_RANGE,
              node.process().position(),
              "the arguments of '" + node.name() + "' must fit whatever the parameters are");
    }
    return arguments;
  }

  /** Returns nothing unless it is a block. */
  Optional<BlockDef> resolve(List<Rule> rules) {
    if (!lineage.node().isBlock()) {
      refuseBlockMembers();
      return Optional.empty();
    }
    rules.stream()
        .filter(rule -> rule.kind() == Rule.Kind.SAVE)
        .forEach(
            rule ->
                lineage
                    .file()
                    .report(
                        Code.WRONG_KIND,
                        rule.position(),
                        "a block cannot save a message; only its members can"));
    List<BlockDef.Wiring> wirings = new ArrayList<>();
    for (List<Written> all : declarations()) {
      members
          .parts
          .getOrDefault(all.get(0).node.name().text(), Optional.empty())
          .ifPresent(
              part -> wirings.add(new WiringResolver(lineage, members, part, all).resolve()));
    }
    List<Field> durable = new ArrayList<>();
    for (Lineage layer : lineage.basicFirst()) {
      layer.members(MemberNode.VariableNode.class).stream()
          .filter(MemberNode.VariableNode::durable)
          .flatMap(
              node ->
                  members
                      .variables
                      .getOrDefault(members.hidden.inModel(node.name()).text(), Optional.empty())
                      .stream())
          .forEach(variable -> durable.add(variable.field()));
    }
    return Optional.of(new BlockDef(List.copyOf(wirings), List.copyOf(durable), afterRestart()));
  }

  private Optional<ProcessDef.Procedure> afterRestart() {
    List<ProcessDef.Procedure> parts = new ArrayList<>();
    for (Lineage layer : lineage.specialFirst()) {
      UniqueNames unique = layer.file().uniqueNames();
      for (MemberNode.AfterNode node : layer.members(MemberNode.AfterNode.class)) {
        after(members, members.scope(layer), node, unique, "afterRestart", List.of())
            .ifPresent(parts::add);
      }
    }
    return parts.stream().reduce(BlockResolver::joined);
  }

  static Optional<ProcessDef.Procedure> after(
      ProcessMembers members,
      Scope scope,
      MemberNode.AfterNode node,
      UniqueNames unique,
      String name,
      List<Field> parameters) {
    Position at = node.occasion().position();
    return Abandoned.attempt(
        () -> {
          unique.require("`after " + node.occasion() + "` is already given", at);
          List<Stmt> body =
              new StatementResolver(members, scope.child(), new Prelude()).block(node.body());
          members.extents.check(scope.file(), at, body);
          return new ProcessDef.Procedure(name, node.notes(), at, parameters, body);
        });
  }

  static ProcessDef.Procedure joined(ProcessDef.Procedure first, ProcessDef.Procedure second) {
    return new ProcessDef.Procedure(
        first.name(),
        first.notes().plus(second.notes()),
        first.position(),
        first.parameters(),
        Stream.concat(first.body().stream(), second.body().stream()).toList());
  }

  private void refuseBlockMembers() {
    BiConsumer<Name, String> refuse =
        (name, what) ->
            lineage
                .file()
                .report(
                    Code.WRONG_KIND,
                    name.position(),
                    "only a block has " + what + "; write `block " + lineage.node().name() + "`");
    lineage
        .members(MemberNode.PartNode.class)
        .forEach(part -> refuse.accept(part.name(), "pools and members"));
    lineage
        .members(MemberNode.AfterNode.class)
        .forEach(after -> refuse.accept(after.occasion(), "`after restart`"));
    lineage.members(MemberNode.VariableNode.class).stream()
        .filter(MemberNode.VariableNode::durable)
        .forEach(variable -> refuse.accept(variable.name(), "durable variables"));
  }
}
