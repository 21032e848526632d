package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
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

  private final ProcessMembers members;
  private final Lineage lineage;
  private final Map<String, List<Version>> versions = new LinkedHashMap<>();
  private final Map<Name, Optional<ProcessDef.Procedure>> resolved = new HashMap<>();
  private final Set<String> inheritedNames = new HashSet<>();
  private final Deque<Name> open = new ArrayDeque<>();

  Procedures(ProcessMembers members, Lineage lineage) {
    this.members = members;
    this.lineage = lineage;
  }

  boolean has(Name name) {
    return versions.containsKey(name.text());
  }

  void declare(Lineage layer, MemberNode.ProcedureNode node) {
    List<Version> all = versions.computeIfAbsent(node.name().text(), name -> new ArrayList<>());
    Version version = new Version(layer, node);
    if (all.isEmpty() || Abandoned.succeeds(() -> checkReplaces(version, all.get(0)))) {
      all.add(version);
      all.sort(Comparator.comparingInt(each -> lineage.specialFirst().indexOf(each.layer)));
    }
  }

  private static void checkReplaces(Version version, Version other) {
    if (!signature(version).equals(signature(other))) {
      Name name = version.node.name();
      String form =
          parameters(other).stream()
              .map(each -> each.name() + " : " + each.type())
              .collect(joining(", ", "(", ")"));
      throw version
          .layer
          .file()
          .error(
              Code.ARGUMENTS,
              name.position(),
              "'"
                  + name
                  + "' must have the parameters that it has in "
                  + other.layer.node().name()
                  + ": "
                  + form);
    }
  }

  private static List<Map.Entry<String, Type>> signature(Version version) {
    return parameters(version).stream().map(each -> Map.entry(each.name(), each.type())).toList();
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

  ProcessDef.Procedure called(Name name, Scope caller) {
    List<Version> all = versions.get(name.text());
    if (all == null) {
      Set<String> known = caller.names();
      known.addAll(versions.keySet());
      throw caller.file().unknown("unknown task or procedure", name, known);
    }
    int own = all.stream().map(version -> version.node.name()).toList().indexOf(open.peek());
    return resolve(all, Math.min(own + 1, all.size() - 1), name);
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
              () -> define(version, index == 0 ? declared.text() : inheritedName(version)));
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
    return new ProcessDef.Procedure(name, node.notes(), node.name().position(), parameters, body);
  }
}
