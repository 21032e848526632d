package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.syntax.Name;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the handlers of a process can name. An empty entry is a member whose declaration failed. */
final class ProcessMembers {
  final Map<String, Optional<ProcessDef.PortDef>> ports = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.TimerDef>> timers = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.Variable>> variables = new LinkedHashMap<>();
  final Map<String, Optional<ProcessDef.State>> states = new LinkedHashMap<>();

  final Procedures procedures;
  final BlockExtents extents = new BlockExtents(loop -> 1);

  private final FileScope file;
  private final Map<Lineage, Scope> scopes = new LinkedHashMap<>();

  ProcessMembers(Lineage lineage) {
    this.file = lineage.file();
    this.procedures = new Procedures(this, lineage);
    lineage.basicFirst().forEach(layer -> scopes.put(layer, new Scope(layer.file())));
  }

  /** Returns the parameters, variables and hooks that a layer sees: none of its descendants'. */
  Scope scope(Lineage layer) {
    return requireNonNull(scopes.get(layer));
  }

  /** Returns the scopes that see what {@code layer} declares. */
  Stream<Scope> scopesSeeing(Lineage layer) {
    return scopes.keySet().stream().filter(other -> other.includes(layer)).map(this::scope);
  }

  <T> T require(Map<String, Optional<T>> members, Name name, String kind) {
    Optional<T> member = members.get(name.text());
    if (member == null) {
      throw file.unknown("unknown " + kind, name, members.keySet());
    }
    return member.orElseThrow(Abandoned::new);
  }

  static <T> List<T> resolved(Map<String, Optional<T>> members) {
    return members.values().stream().flatMap(Optional::stream).toList();
  }
}
