package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The procedures of a process, each resolved on first use. A name has a version in each layer that
 * declares it, and means the most special one; inside a version, its own name means the next.
 */
final class Procedures {
  private record Version(Lineage layer, MemberNode.ProcedureNode node) {}

  /**
   * What a call reaches.
   *
   * @param parameters as the caller names them
   * @param passedOn those that the calling version leaves out, and hands to the next unseen
   */
  record Callee(
      ProcessDef.Procedure procedure, List<Field> parameters, Map<String, Expr> passedOn) {}

  private final ProcessMembers members;
  private final Lineage lineage;
  private final Map<String, List<Version>> versions = new LinkedHashMap<>();
  private final Map<Name, Optional<ProcessDef.Procedure>> resolved = new HashMap<>();
  private final Map<String, Version> originals = new HashMap<>();
  private final Set<String> inheritedNames = new HashSet<>();
  private final Deque<Name> open = new ArrayDeque<>();

  Procedures(ProcessMembers members, Lineage lineage) {
    this.members = members;
    this.lineage = lineage;
  }

  boolean has(Name name) {
    return versions.containsKey(name.text());
  }

  List<Name> names() {
    return versions.values().stream().map(all -> all.get(0).node.name()).toList();
  }

  void declare(Lineage layer, MemberNode.ProcedureNode node) {
    Version version = new Version(layer, node);
    List<Version> all = versions.computeIfAbsent(nameOf(version), name -> new ArrayList<>());
    originals.putIfAbsent(nameOf(version), version);
    if (all.isEmpty() || Abandoned.succeeds(() -> checkReplaces(version, originalOf(version)))) {
      all.add(version);
      all.sort(Comparator.comparingInt(each -> lineage.specialFirst().indexOf(each.layer)));
    }
  }

  private String nameOf(Version version) {
    return members.hidden.inModel(version.node.name()).text();
  }

  /** Returns the version that was declared first, whose parameters and defaults all others have. */
  private Version originalOf(Version version) {
    return originals.getOrDefault(nameOf(version), version);
  }

  private static void checkReplaces(Version version, Version original) {
    Fields.requireRepeated(
        version.layer.file(),
        version.node.name(),
        parameters(version),
        parameters(original),
        "in " + original.layer.node().name());
  }

  private static boolean leavesOut(Version version, Field parameter) {
    return version.node.parameters().stream()
        .noneMatch(each -> each.name().text().equals(parameter.name()));
  }

  /** Gives it a name that no local of a spec can have. */
  private static Field unseen(Field parameter) {
    return parameter.renamed(parameter.name() + "$");
  }

  private static List<Field> parameters(Version version) {
    return Fields.parameters(version.layer.file(), version.node.name(), version.node.parameters());
  }

  /** Returns the most special version of each, and those that it leads to. */
  List<ProcessDef.Procedure> all() {
    versions
        .values()
        .forEach(all -> Abandoned.succeeds(() -> resolve(all, 0, all.get(0).node.name())));
    return versions.values().stream()
        .flatMap(List::stream)
        .flatMap(version -> resolved.getOrDefault(version.node.name(), Optional.empty()).stream())
        .toList();
  }

  Callee called(Name name, Scope caller) {
    List<Version> all = versions.get(caller.inModel(HiddenNames.Group.CALLABLE, name).text());
    if (all == null) {
      Set<String> known = caller.names();
      known.addAll(versions.keySet());
      throw caller.file().unknown("unknown task or procedure", name, known);
    }
    int own = all.stream().map(version -> version.node.name()).toList().indexOf(open.peek());
    int meant = Math.min(own + 1, all.size() - 1);
    caller.file().names().link(name, all.get(meant).node.name().position());
    ProcessDef.Procedure procedure = resolve(all, meant, name);
    List<Field> parameters = parametersToCall(all.get(meant));
    Map<String, Expr> passedOn = new HashMap<>();
    for (Field parameter : parameters) {
      if (own >= 0 && leavesOut(all.get(own), parameter)) {
        passedOn.put(
            parameter.name(),
            new Expr.Ref(Expr.Scope.LOCAL, unseen(parameter).name(), parameter.type()));
      }
    }
    return new Callee(procedure, parameters, passedOn);
  }

  /**
   * Returns all parameters with their defaults, each at its place in this version if it has one.
   */
  private List<Field> parametersToCall(Version version) {
    Map<String, Position> places = new HashMap<>();
    parameters(version).forEach(each -> places.put(each.name(), each.position()));
    return parameters(originalOf(version)).stream()
        .map(
            each ->
                new Field(
                    each.name(),
                    each.type(),
                    each.notes(),
                    places.getOrDefault(each.name(), each.position()),
                    each.defaultValue()))
        .toList();
  }

  /** The model inlines calls, so none may lead back to itself. */
  private ProcessDef.Procedure resolve(List<Version> all, int index, Name use) {
    Version version = all.get(index);
    Name declared = version.node.name();
    Optional<ProcessDef.Procedure> procedure = resolved.get(declared);
    if (procedure == null) {
      if (open.size() == Limits.NESTING) {
        throw lineage
            .file()
            .error(
                Code.LIMIT, use.position(), "calls may nest at most " + Limits.NESTING + " deep");
      }
      if (open.contains(declared)) {
        throw lineage.file().error(Code.CYCLE, use.position(), "'" + use + "' calls itself");
      }
      open.push(declared);
      procedure =
          Abandoned.attempt(
              () -> define(version, index == 0 ? nameOf(version) : inheritedName(version)));
      open.pop();
      resolved.put(declared, procedure);
    }
    return procedure.orElseThrow(Abandoned::new);
  }

  private String inheritedName(Version version) {
    String name = version.node.name() + "Of" + version.layer.node().name();
    while (versions.containsKey(name) || !inheritedNames.add(name)) {
      name += "_";
    }
    return name;
  }

  private ProcessDef.Procedure define(Version version, String name) {
    MemberNode.ProcedureNode node = version.node;
    List<Field> parameters = parameters(version);
    Scope inner = members.scope(version.layer).child();
    inner.defineLocals(parameters);
    List<Stmt> body = new StatementResolver(members, inner, new Prelude()).block(node.body());
    members.extents.check(inner.file(), node.name().position(), body);
    List<Field> passed =
        parameters(originalOf(version)).stream()
            .map(each -> leavesOut(version, each) ? unseen(each) : each)
            .toList();
    return new ProcessDef.Procedure(name, node.notes(), node.name().position(), passed, body);
  }
}
