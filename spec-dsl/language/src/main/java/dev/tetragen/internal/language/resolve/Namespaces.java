package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Refuses a namespace that collides with another name. A back end cannot rename it: specs that are
 * generated in separate runs must agree on their packages.
 */
final class Namespaces {
  private record Use(String name, Position position) {}

  private final Diagnostics diagnostics;
  private final Map<String, Use> byFolder = new HashMap<>();
  private final Set<String> reported = new HashSet<>();

  private Namespaces(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static void check(List<Spec> specs, Diagnostics diagnostics) {
    Namespaces namespaces = new Namespaces(diagnostics);
    specs.stream().filter(Spec::named).forEach(namespaces::add);
    Map<String, Position> all = new HashMap<>();
    specs.forEach(spec -> prefixes(spec).forEach(name -> all.putIfAbsent(name, spec.position())));
    for (Spec spec : specs) {
      for (NamedType type : spec.types()) {
        namespaces.requireFree(className(type.name()), type.position(), all);
        if (type instanceof ChoiceDef) {
          // Its alternatives are named as the types of that namespace would be.
          namespaces.requireFree(type.name().toString(), type.position(), all);
        }
      }
      for (ProcessDef process : spec.processes()) {
        namespaces.requireFree(className(process.name()), process.position(), all);
      }
    }
  }

  private static List<String> prefixes(Spec spec) {
    String name = spec.name() + ".";
    return IntStream.range(0, name.length())
        .filter(index -> name.charAt(index) == '.')
        .mapToObj(index -> name.substring(0, index))
        .toList();
  }

  private void add(Spec spec) {
    for (String name : prefixes(spec)) {
      Use earlier =
          byFolder.putIfAbsent(name.toLowerCase(Locale.ROOT), new Use(name, spec.position()));
      if (earlier != null && !earlier.name.equals(name)) {
        if (reported.add(name)) {
          diagnostics.report(
              Code.DUPLICATE,
              spec.position(),
              "'"
                  + name
                  + "' differs only in case from '"
                  + earlier.name
                  + "' at "
                  + earlier.position
                  + ", and some file systems would give them one folder");
        }
        return;
      }
    }
  }

  /** The name of a class starts in upper case, however the spec writes it. */
  private static String className(QualifiedName name) {
    String simple = name.simple();
    return name.namespace() + "." + Character.toUpperCase(simple.charAt(0)) + simple.substring(1);
  }

  private void requireFree(String name, Position position, Map<String, Position> all) {
    if (all.containsKey(name)) {
      diagnostics.report(
          Code.DUPLICATE, position, "'" + name + "' is already a namespace at " + all.get(name));
    }
  }
}
