package dev.tetragen.checker;

import dev.tetragen.checker.tlc.BadSetting;
import dev.tetragen.language.model.SystemDef;
import dev.tetragen.language.source.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** Picks the systems that one run checks. */
public final class SystemFilter {
  private SystemFilter() {}

  /** Returns the systems with these bare or qualified names, or all if none is given. */
  public static List<SystemDef> named(List<SystemDef> systems, List<String> names) {
    List<String> known = systems.stream().flatMap(SystemFilter::namesOf).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadSetting("unknown system '" + name + "'" + Spelling.suggest(name, known));
      }
    }
    return systems.stream()
        .filter(system -> names.isEmpty() || namesOf(system).anyMatch(names::contains))
        .toList();
  }

  private static Stream<String> namesOf(SystemDef system) {
    return Stream.of(system.name().simple(), system.name().toString());
  }
}
