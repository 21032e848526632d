package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Spelling;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the systems that one run checks. */
public final class SystemFilter {
  private SystemFilter() {}

  /** Returns the systems with these bare or qualified names, or all if none is given. */
  public static List<SystemDef> named(List<SystemDef> systems, List<String> names) {
    return named(systems, SystemDef::name, names, "system");
  }

  /** Does the same for any kind of declaration. */
  public static <T> List<T> named(
      List<T> items, Function<T, QualifiedName> nameOf, List<String> names, String kind) {
    List<String> known = items.stream().map(nameOf).flatMap(SystemFilter::forms).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadSetting("unknown " + kind + " '" + name + "'" + Spelling.suggest(name, known));
      }
    }
    return items.stream()
        .filter(item -> names.isEmpty() || forms(nameOf.apply(item)).anyMatch(names::contains))
        .toList();
  }

  /** Deals the systems out in turn, by name, and returns the share that {@code i/n} names. */
  public static List<SystemDef> shard(List<SystemDef> systems, String shard) {
    List<String> own =
        share(systems.stream().map(system -> system.name().toString()).sorted().toList(), shard);
    return systems.stream().filter(system -> own.contains(system.name().toString())).toList();
  }

  /** Deals the items out in turn, as they come, and returns the share that {@code i/n} names. */
  public static <T> List<T> share(List<T> items, String shard) {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(shard);
    if (!parts.matches()) {
      throw new BadSetting("'" + shard + "' is no shard: write 2/3 for the second of three");
    }
    int own = Integer.parseInt(parts.group(1));
    int shards = Integer.parseInt(parts.group(2));
    BadSetting.requireInRange(own, 1, shards, "the shard");
    return IntStream.range(0, items.size())
        .filter(index -> index % shards == own - 1)
        .mapToObj(items::get)
        .toList();
  }

  private static Stream<String> forms(QualifiedName name) {
    return Stream.of(name.simple(), name.toString());
  }
}
