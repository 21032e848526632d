package dev.tetragen.conformance.machine;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.generator.java.JavaNames;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.runtime.machine.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Writes a subclass of each process whose hooks all call one function. A hook with a default first
 * calls it with no arguments, and keeps its default unless that gives something.
 */
final class Probes {
  private final JavaNames names;

  Probes(Model model) {
    names = new JavaNames(model);
  }

  /** Returns the generated Java of a model with the subclasses, by relative path. */
  static Map<String, String> withGenerated(Model model) {
    return withGenerated(model, process -> true);
  }

  /** Leaves out the processes that are not wanted, since javac takes long over large ones. */
  static Map<String, String> withGenerated(Model model, Predicate<ProcessDef> wanted) {
    Probes probes = new Probes(model);
    Map<String, String> sources = new TreeMap<>(JavaBackend.generate(model));
    for (Spec spec : model.specs()) {
      for (ProcessDef process : spec.processes()) {
        if (wanted.test(process)) {
          sources.put(pathOf(probes.binaryName(process)), probes.source(process));
        } else {
          sources.remove(pathOf(probes.names.binaryName(process)));
        }
      }
    }
    return sources;
  }

  private static String pathOf(String binaryName) {
    return binaryName.replace('.', '/') + ".java";
  }

  String binaryName(ProcessDef process) {
    return "probes." + simpleName(process);
  }

  private String simpleName(ProcessDef process) {
    return names.binaryName(process).replace('.', '_');
  }

  private String source(ProcessDef process) {
    MachineNames members = new MachineNames(names, process);
    List<String> parameters = new ArrayList<>(List.of(Clock.class.getName() + " clock"));
    parameters.addAll(declared(process.parameters()));
    List<String> arguments = new ArrayList<>(List.of("clock"));
    arguments.addAll(passed(process.parameters()));
    return """
    package probes;

    @java.lang.SuppressWarnings("unchecked")
    public final class %1$s extends %2$s {
      private final %3$s hooks;

      public %1$s(%3$s hooks, %4$s) {
        super(%5$s);
        this.hooks = hooks;
      }
    %6$s}
    """
        .formatted(
            simpleName(process),
            names.binaryName(process),
            "java.util.function.BiFunction<java.lang.String, java.util.List<?>, ?>",
            String.join(", ", parameters),
            String.join(", ", arguments),
            process.hooks().stream().map(hook -> hook(hook, members)).collect(joining())
                + process.block().stream()
                    .flatMap(block -> block.durable().stream())
                    .map(each -> store(each, members))
                    .collect(joining()));
  }

  private String hook(ProcessDef.Hook hook, MachineNames members) {
    return "  protected %s %s(%s) { %s%shooks.apply(\"%s\", java.util.List.<java.lang.Object>of(%s)); }\n"
        .formatted(
            hook.result().map(type -> type(type, false)).orElse("void"),
            members.hook(hook.name()),
            String.join(", ", declared(hook.parameters())),
            hook.defaultAnswer().isEmpty()
                ? ""
                : "if (hooks.apply(\"%s\", null) == null) return super.%s(%s); "
                    .formatted(
                        hook.name(),
                        members.hook(hook.name()),
                        String.join(", ", passed(hook.parameters()))),
            hook.result().map(type -> "return (" + type(type, true) + ") ").orElse(""),
            hook.name(),
            String.join(", ", passed(hook.parameters())));
  }

  private String store(Field durable, MachineNames members) {
    Type kept = durable.type();
    String parameters = type(kept, false) + " value";
    if (kept instanceof Type.MapOf map) {
      parameters =
          type(map.item(), false)
              + " key, java.util.Optional<"
              + type(map.value(), true)
              + "> value";
    } else if (kept instanceof Type.SetOf set) {
      parameters = type(set.item(), false) + " item, boolean present";
    }
    return "  protected void %s(%s) {}\n".formatted(members.changeHook(durable), parameters);
  }

  private List<String> declared(List<Field> fields) {
    return IntStream.range(0, fields.size())
        .mapToObj(index -> type(fields.get(index).type(), false) + " p" + index)
        .toList();
  }

  private static List<String> passed(List<Field> fields) {
    return IntStream.range(0, fields.size()).mapToObj(index -> "p" + index).toList();
  }

  private String type(Type type, boolean boxed) {
    if (type instanceof Type.Int number) {
      boolean wide =
          Math.max(number.values().min().bitLength(), number.values().max().bitLength()) > 31;
      return boxed ? (wide ? "java.lang.Long" : "java.lang.Integer") : (wide ? "long" : "int");
    }
    if (type instanceof Type.Primitive) {
      String truth = boxed ? "java.lang.Boolean" : "boolean";
      return type == Type.Primitive.BOOL
          ? truth
          : type == Type.Primitive.BITS ? "dev.tetragen.runtime.Bits" : "java.lang.String";
    }
    if (type instanceof Type.Maybe maybe) {
      return switch (type(maybe.content(), false)) {
        case "int" -> "java.util.OptionalInt";
        case "long" -> "java.util.OptionalLong";
        default -> "java.util.Optional<" + type(maybe.content(), true) + ">";
      };
    }
    if (type instanceof Type.MapOf map) {
      return "java.util.Map<" + type(map.item(), true) + ", " + type(map.value(), true) + ">";
    }
    if (type instanceof Type.Container container) {
      String kind = type instanceof Type.SetOf ? "Set" : "List";
      return "java.util." + kind + "<" + type(container.item(), true) + ">";
    }
    return names.binaryName((NamedType) type).replace('$', '.');
  }
}
