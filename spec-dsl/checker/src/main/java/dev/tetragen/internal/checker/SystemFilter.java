package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** Deals the systems out in turn, by name, and returns the share that {@code i/n} names. */
  public static List<SystemDef> shard(List<SystemDef> systems, String shard) {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(shard);
    if (!parts.matches()) {
      throw new BadSetting("'" + shard + "' is no shard: write 2/3 for the second of three");
    }
    int own = Integer.parseInt(parts.group(1));
    int shards = Integer.parseInt(parts.group(2));
    BadSetting.requireInRange(own, 1, shards, "the shard");
    List<String> order = systems.stream().map(system -> system.name().toString()).sorted().toList();
    return systems.stream()
        .filter(system -> order.indexOf(system.name().toString()) % shards == own - 1)
        .toList();
  }

  private static Stream<String> namesOf(SystemDef system) {
    return Stream.of(system.name().simple(), system.name().toString());
  }
}
