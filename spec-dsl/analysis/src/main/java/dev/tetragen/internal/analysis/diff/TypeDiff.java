package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.analysis.diff.layout.LayoutComparer;
import dev.tetragen.internal.analysis.diff.layout.TypeParts;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.StructDef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Pairs the types of two models, and grades each pair. */
final class TypeDiff {
  private record Pair(NamedType before, NamedType after) {}

  private final IdentityHashMap<NamedType, DeclarationOutline> outlines = new IdentityHashMap<>();
  private final Map<Pair, Boolean> identical = new HashMap<>();
  private final LayoutComparer forwards = new LayoutComparer(this::isIdentical, false);
  private final LayoutComparer backwards =
      new LayoutComparer((after, before) -> isIdentical(before, after), true);
  private final Set<String> namespaces;
  private final Pairing<NamedType> pairing;

  /** Compares the types of {@code namespaces}, and whatever those hold from other specs. */
  TypeDiff(Model before, Model after, Set<String> namespaces) {
    this.namespaces = namespaces;
    pairing =
        new Pairing<>(inUse(before), inUse(after))
            .by((old, now) -> isSignal(old) == isSignal(now) && old.name().equals(now.name()))
            .by(
                (old, now) ->
                    mayBecome(old, now) && old.name().simple().equals(now.name().simple()))
            .by((old, now) -> mayBecome(old, now) && isIdentical(old, now))
            .by((old, now) -> mayReplace(old, now) && backwards.readsTheSame(now, old))
            .by(this::mayReplace);
  }

  /** Sorted, so that the order of files decides nothing. */
  private List<NamedType> inUse(Model model) {
    List<NamedType> roots = new ArrayList<>();
    for (Spec spec : model.specs()) {
      if (namespaces.contains(spec.name())) {
        roots.addAll(spec.types());
        spec.processes().stream()
            .flatMap(process -> process.ports().stream())
            .flatMap(port -> Stream.concat(port.inputs().stream(), port.outputs().stream()))
            .forEach(roots::add);
      }
    }
    Set<NamedType> reached = TypeParts.within(roots);
    return model.types().stream()
        .filter(reached::contains)
        .sorted(Comparator.comparing(type -> type.name().toString()))
        .toList();
  }

  private boolean isOwn(NamedType type) {
    return namespaces.contains(type.name().namespace());
  }

  private static boolean isKind(NamedType type, StructDef.Kind kind) {
    return type instanceof StructDef struct && struct.kind() == kind;
  }

  private static boolean isSignal(NamedType type) {
    return isKind(type, StructDef.Kind.SIGNAL);
  }

  private boolean mayBecome(NamedType before, NamedType after) {
    return isOwn(before) && TypeOutline.kind(before).equals(TypeOutline.kind(after));
  }

  private boolean mayReplace(NamedType before, NamedType after) {
    return mayBecome(before, after) && !isSignal(before) && forwards.readsTheSame(before, after);
  }

  private DeclarationOutline outline(NamedType type) {
    return outlines.computeIfAbsent(type, TypeOutline::of);
  }

  private boolean isIdentical(NamedType before, NamedType after) {
    Pair pair = new Pair(before, after);
    Boolean same = identical.get(pair);
    if (same == null) {
      List<NamedType> old = TypeParts.of(before);
      List<NamedType> now = TypeParts.of(after);
      same = outline(before).isSameAs(outline(after)) && old.size() == now.size();
      for (int index = 0; same && index < old.size(); index++) {
        same =
            old.get(index).name().simple().equals(now.get(index).name().simple())
                && isIdentical(old.get(index), now.get(index));
      }
      identical.put(pair, same);
    }
    return same;
  }

  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    pairing.pairs.forEach((before, after) -> change(before, after).ifPresent(changes::add));
    // What a paired type holds is judged by that type's bits.
    Set<NamedType> wasHeld = TypeParts.within(pairing.pairs.keySet());
    Set<NamedType> isHeld = TypeParts.within(pairing.pairs.values());
    for (NamedType type : pairing.removed.stream().filter(this::isOwn).toList()) {
      List<String> edits = List.of("the " + TypeOutline.kind(type) + " is removed");
      changes.add(
          isKind(type, StructDef.Kind.PDU) && !wasHeld.contains(type)
              ? new Change(
                  type.name().toString(), Grade.BREAKING, edits, WitnessSearch.ofRemoved(type))
              : new Change(type.name(), Grade.API, edits));
    }
    for (NamedType type : pairing.added.stream().filter(this::isOwn).toList()) {
      boolean newBits = isKind(type, StructDef.Kind.PDU) && !isHeld.contains(type);
      changes.add(
          new Change(
              type.name(),
              newBits ? Grade.COMPATIBLE : Grade.API,
              List.of("the " + TypeOutline.kind(type) + " is added")));
    }
    return changes;
  }

  /** A type that only holds a changed one is listed if that breaks it. */
  private Optional<Change> change(NamedType before, NamedType after) {
    List<String> edits =
        new ArrayList<>(
            Pairing.withRenaming(
                before.name(), after.name(), outline(before).editsTo(outline(after))));
    boolean sameJava = JavaShape.of(before).equals(JavaShape.of(after));
    if (edits.isEmpty() && !sameJava) {
      edits.add("takes a type from another spec");
    }
    if (!isSignal(before) && !forwards.readsTheSame(before, after)) {
      return breaking(before, after, edits);
    }
    if (edits.isEmpty()) {
      return Optional.empty();
    }
    boolean sameBits = isSignal(before) || backwards.readsTheSame(after, before);
    Grade grade =
        !sameBits || JavaShape.onlyGainsDefaults(before, after)
            ? Grade.COMPATIBLE
            : sameJava ? Grade.NONE : Grade.API;
    return Optional.of(new Change(before.name(), grade, edits));
  }

  private Optional<Change> breaking(NamedType before, NamedType after, List<String> edits) {
    Optional<Witness> witness = new WitnessSearch(before, after).run(forwards);
    List<String> broken = brokenParts(before).distinct().toList();
    if (witness.isEmpty()
        && edits.isEmpty()
        && !broken.isEmpty()
        && forwards.follows(before, after)) {
      return Optional.empty();
    }
    if (!broken.isEmpty()) {
      edits.add(Change.HOLDS + String.join(", ", broken));
    } else if (edits.isEmpty()) {
      edits.add("depends on a changed type");
    }
    if (witness.isEmpty()) {
      edits.add("no witness was found, but the layouts could not be shown to read the same");
    }
    return Optional.of(new Change(before.name().toString(), Grade.BREAKING, edits, witness));
  }

  private Stream<String> brokenParts(NamedType type) {
    return TypeParts.of(type).stream()
        .flatMap(
            part -> {
              NamedType now = pairing.pairs.get(part);
              if (now == null) {
                return type instanceof ChoiceDef ? brokenParts(part) : Stream.empty();
              }
              return forwards.readsTheSame(part, now)
                  ? Stream.empty()
                  : Stream.of(part.name().simple());
            });
  }
}
