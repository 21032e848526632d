package dev.tetragen.language.resolve;

import dev.tetragen.language.model.Field;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.Stmt;
import dev.tetragen.language.source.Code;
import dev.tetragen.language.source.Limits;
import dev.tetragen.language.syntax.MemberNode;
import dev.tetragen.language.syntax.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the handlers of a process can name. An empty entry is a member whose declaration failed. */
final class ProcessMembers {
  final Map<String, Optional<ProcessDef.PortDef>> ports = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.TimerDef>> timers = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.Variable>> variables = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.State>> states = new LinkedHashMap<>();

  private final Scope scope;
  private final Map<String, MemberNode.ProcedureNode> procedureNodes = new LinkedHashMap<>();
  private final Map<String, Optional<ProcessDef.Procedure>> procedures = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  ProcessMembers(Scope scope) {
    this.scope = scope;
  }

  /** Returns the scope with the parameters, variables and hooks. */
  Scope scope() {
    return scope;
  }

  <T> T require(Map<String, Optional<T>> members, Name name, String kind) {
    Optional<T> member = members.get(name.text());
    if (member == null) {
      throw scope.file().unknown("unknown " + kind, name, members.keySet());
    }
    return member.orElseThrow(Abandoned::new);
  }

  static <T> List<T> resolved(Map<String, Optional<T>> members) {
    return members.values().stream().flatMap(Optional::stream).toList();
  }

  void declareProcedure(MemberNode.ProcedureNode node) {
    procedureNodes.put(node.name().text(), node);
  }

  List<ProcessDef.Procedure> allProcedures() {
    return procedureNodes.values().stream()
        .flatMap(node -> Abandoned.attempt(() -> procedure(node.name())).stream())
        .toList();
  }

  /**
   * Resolves a procedure on first use. The model inlines calls, so none may lead back to itself.
   */
  ProcessDef.Procedure procedure(Name name) {
    FileScope file = scope.file();
    MemberNode.ProcedureNode node = procedureNodes.get(name.text());
    if (node == null) {
      Set<String> known = scope.names();
      known.addAll(procedureNodes.keySet());
      throw file.unknown("unknown task or procedure", name, known);
    }
    Optional<ProcessDef.Procedure> procedure = procedures.get(name.text());
    if (procedure == null) {
      if (open.size() == Limits.NESTING) {
        throw file.error(
            Code.LIMIT, name.position(), "calls may nest at most " + Limits.NESTING + " deep");
      }
      if (!open.add(name.text())) {
        throw file.error(Code.CYCLE, name.position(), "'" + name + "' calls itself");
      }
      procedure = Abandoned.attempt(() -> define(node));
      open.remove(name.text());
      procedures.put(name.text(), procedure);
    }
    return procedure.orElseThrow(Abandoned::new);
  }

  private ProcessDef.Procedure define(MemberNode.ProcedureNode node) {
    List<Field> parameters = Fields.parameters(scope.file(), node.name(), node.parameters());
    Scope inner = scope.child();
    parameters.forEach(
        each ->
            inner.defineLocal(new Name(each.name(), each.position()), Optional.of(each.type())));
    List<Stmt> body = new StatementResolver(this, inner, new Prelude()).block(node.body());
    return new ProcessDef.Procedure(
        node.name().text(), node.notes(), node.name().position(), parameters, body);
  }
}
