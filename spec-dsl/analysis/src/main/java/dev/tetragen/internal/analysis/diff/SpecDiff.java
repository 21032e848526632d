package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.MonitorDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The changes from one model to another, the gravest first, and causes before consequences. */
public record SpecDiff(List<Change> changes) {
  /** Compares the specs that either model names, and what they use of other specs. */
  public static SpecDiff of(Model before, Model after) {
    Set<String> namespaces = new HashSet<>();
    Stream.of(before, after)
        .forEach(model -> model.named().forEach(spec -> namespaces.add(spec.name())));
    List<Change> changes = new ArrayList<>(new TypeDiff(before, after, namespaces).changes());
    // A process is Java; a monitor or a system is neither Java nor bits.
    changes.addAll(
        new Kind<>("process", Grade.API, Spec::processes, ProcessDef::name, BehaviourOutline::of)
            .changes(before, after, namespaces));
    changes.addAll(
        new Kind<>("monitor", Grade.NONE, Spec::monitors, MonitorDef::name, BehaviourOutline::of)
            .changes(before, after, namespaces));
    changes.addAll(
        new Kind<>("system", Grade.NONE, Spec::systems, SystemDef::name, BehaviourOutline::of)
            .changes(before, after, namespaces));
    changes.sort(
        Comparator.comparing(Change::grade)
            .reversed()
            .thenComparing(Change::isConsequence)
            .thenComparing(Change::subject));
    return new SpecDiff(List.copyOf(changes));
  }

  public Grade grade() {
    return changes.stream().map(Change::grade).max(Comparator.naturalOrder()).orElse(Grade.NONE);
  }

  /** A kind of declaration that has no layout, so that every change of it has one grade. */
  private record Kind<T>(
      String keyword,
      Grade grade,
      Function<Spec, List<T>> declared,
      Function<T, QualifiedName> name,
      Function<T, DeclarationOutline> outline) {

    private record Item(QualifiedName name, DeclarationOutline outline) {}

    List<Change> changes(Model before, Model after, Set<String> namespaces) {
      Pairing<Item> pairing =
          new Pairing<>(items(before, namespaces), items(after, namespaces))
              .by((old, now) -> old.name.equals(now.name))
              .by((old, now) -> old.name.simple().equals(now.name.simple()))
              .by((old, now) -> old.outline.isSameAs(now.outline));
      List<Change> changes = new ArrayList<>();
      pairing.pairs.forEach(
          (old, now) -> {
            List<String> edits =
                Pairing.withRenaming(old.name, now.name, old.outline.editsTo(now.outline));
            if (!edits.isEmpty()) {
              changes.add(new Change(old.name, grade, edits));
            }
          });
      pairing.removed.forEach(item -> changes.add(whole(item, "removed")));
      pairing.added.forEach(item -> changes.add(whole(item, "added")));
      return changes;
    }

    private Change whole(Item item, String fate) {
      return new Change(item.name, grade, List.of("the " + keyword + " is " + fate));
    }

    private List<Item> items(Model model, Set<String> namespaces) {
      return model.specs().stream()
          .filter(spec -> namespaces.contains(spec.name()))
          .flatMap(spec -> declared.apply(spec).stream())
          .map(each -> new Item(name.apply(each), outline.apply(each)))
          .sorted(Comparator.comparing(item -> item.name.toString()))
          .toList();
    }
  }
}
