package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What refers to each declaration, so that its place in the reference can link back. */
final class Uses {

  private final Map<NamedType, Set<NamedType>> holders = new HashMap<>();
  private final Map<NamedType, Set<QualifiedName>> senders = new HashMap<>();
  private final Map<NamedType, Set<QualifiedName>> takers = new HashMap<>();
  private final Map<ProcessDef, Set<QualifiedName>> systems = new HashMap<>();
  private final Map<QualifiedName, Set<QualifiedName>> descendants = new HashMap<>();

  Uses(List<Spec> specs) {
    for (Spec spec : specs) {
      spec.types().forEach(type -> partsOf(type).forEach(part -> note(holders, part, type)));
      for (MonitorDef monitor : spec.monitors()) {
        monitor
            .process()
            .ancestors()
            .forEach(ancestor -> note(descendants, ancestor, monitor.name()));
      }
      for (ProcessDef process : spec.processes()) {
        process.ancestors().forEach(ancestor -> note(descendants, ancestor, process.name()));
        for (ProcessDef.PortDef port : process.ports()) {
          port.inputs().forEach(message -> note(takers, message, process.name()));
          port.outputs().forEach(message -> note(senders, message, process.name()));
        }
      }
      for (SystemDef system : spec.systems()) {
        system.bases().forEach(basis -> note(descendants, basis.name(), system.name()));
        system.instances().forEach(instance -> note(systems, instance.process(), system.name()));
      }
    }
  }

  private static <K, V> void note(Map<K, Set<V>> users, K used, V user) {
    users.computeIfAbsent(used, key -> new LinkedHashSet<>()).add(user);
  }

  private static Stream<NamedType> partsOf(NamedType type) {
    if (type instanceof ChoiceDef choice) {
      return choice.alternatives().stream().flatMap(each -> partsOf(each.struct()));
    }
    if (type instanceof FamilyDef family) {
      return family.variants().stream().map(UnionDef.Variant::type);
    }
    if (type instanceof StructDef struct) {
      return Stream.concat(Lowering.of(struct).constants(), struct.fields().stream())
          .flatMap(field -> field.type().declaredTypes());
    }
    return Stream.empty();
  }

  Set<NamedType> holders(NamedType type) {
    return holders.getOrDefault(type, Set.of());
  }

  Set<QualifiedName> senders(NamedType message) {
    return senders.getOrDefault(message, Set.of());
  }

  Set<QualifiedName> takers(NamedType message) {
    return takers.getOrDefault(message, Set.of());
  }

  /** Returns the processes or systems that extend one, without the abstract ones. */
  Set<QualifiedName> descendants(QualifiedName ancestor) {
    return descendants.getOrDefault(ancestor, Set.of());
  }

  Set<QualifiedName> systems(ProcessDef process) {
    return systems.getOrDefault(process, Set.of());
  }
}
