package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.syntax.Name;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the handlers of a process can name. An empty entry is a member whose declaration failed. */
final class ProcessMembers {
  final Map<String, Optional<ProcessDef.PortDef>> ports = new LinkedHashMap<>();
  final Map<String, Optional<Timers>> timers = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.Variable>> variables = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.State>> states = new LinkedHashMap<>();

  final Map<String, Optional<MemberDef>> parts = new LinkedHashMap<>();
  final Procedures procedures;
  final HiddenNames hidden;
  final HookAnswers answers = new HookAnswers();
  final BlockExtents extents = new BlockExtents(loop -> 1);

  private final FileScope file;
  private final Map<Lineage, Scope> scopes = new LinkedHashMap<>();

  ProcessMembers(Lineage lineage) {
    this.file = lineage.file();
    this.hidden = new HiddenNames(lineage);
    this.procedures = new Procedures(this, lineage);
    lineage.basicFirst().forEach(layer -> scopes.put(layer, new Scope(layer.file(), answers)));
  }

  /** Returns the parameters, variables and hooks that a layer sees: none of its descendants'. */
  Scope scope(Lineage layer) {
    return requireNonNull(scopes.get(layer));
  }

  /** Returns the scopes that see a name that {@code layer} declares. */
  Stream<Scope> scopesSeeing(Lineage layer, Name declared) {
    return scopes.keySet().stream()
        .filter(other -> other.includes(layer) && !hidden.isHiddenFrom(other, declared))
        .map(this::scope);
  }

  /** Returns the model's name for a timer or a procedure, and tells it to those who see that. */
  Name announce(Lineage layer, HiddenNames.Group group, Name declared) {
    Name inModel = hidden.inModel(declared);
    scopesSeeing(layer, declared).forEach(scope -> scope.defineModelName(group, declared, inModel));
    return inModel;
  }

  <T extends Named> T require(Map<String, Optional<T>> members, Name name, String kind) {
    note(members, name);
    Optional<T> member = members.get(name.text());
    if (member == null) {
      throw file.unknown("unknown " + kind, name, members.keySet());
    }
    return member.orElseThrow(Abandoned::new);
  }

  /** Tells an editor that a name is looked up among these members. */
  <T extends Named> void note(Map<String, Optional<T>> members, Name name) {
    if (file.names().records()) {
      file.names().lookUp(name, resolved(members));
    }
  }

  static <T> List<T> resolved(Map<String, Optional<T>> members) {
    return members.values().stream().flatMap(Optional::stream).toList();
  }
}
