package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.List;
import java.util.Optional;

/** Finds the one state in which a process starts. Its layers may each name it. */
record StartState(Lineage lineage) {
  /** Returns its name, which is empty for an abstract process that has none. */
  String resolve(ProcessMembers members) {
    FileScope file = lineage.file();
    Name process = lineage.node().name();
    if (members.states.size() > Limits.CASES) {
      throw file.error(
          Code.LIMIT, process.position(), "a process may have at most " + Limits.CASES + " states");
    }
    List<Name> starts =
        lineage.basicFirst().stream().flatMap(layer -> declaredIn(layer).stream()).toList();
    if (starts.isEmpty()) {
      if (lineage.node().isAbstract()) {
        return "";
      }
      throw file.error(
          Code.START_STATE, process.position(), "'" + process + "' needs a `start state`");
    }
    Name first = starts.get(0);
    for (Name other : starts) {
      if (!other.text().equals(first.text())) {
        file.report(
            Code.START_STATE,
            other.position(),
            "the start state is '" + first + "' already, at " + first.position().brief());
      }
    }
    return first.text();
  }

  private static Optional<Name> declaredIn(Lineage layer) {
    List<MemberNode.StateNode> starts =
        layer.members(MemberNode.StateNode.class).stream()
            .filter(MemberNode.StateNode::start)
            .toList();
    if (starts.isEmpty()) {
      return Optional.empty();
    }
    MemberNode.StateNode first = starts.get(0);
    for (MemberNode.StateNode later : starts.subList(1, starts.size())) {
      layer
          .file()
          .report(
              Code.START_STATE,
              later.position(),
              "there is a start state already, at line " + first.position().line());
    }
    if (first.names().size() != 1) {
      throw layer
          .file()
          .error(Code.START_STATE, first.position(), "`start state` names exactly one state");
    }
    return Optional.of(first.names().get(0));
  }
}
