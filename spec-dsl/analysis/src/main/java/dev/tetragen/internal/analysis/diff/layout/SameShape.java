package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plainer proof that one type reads as another, for layouts that the comparison of bits cannot
 * follow: row by row they are the same, but for new names and for bits that the old one refused or
 * only kept.
 */
final class SameShape {
  /** With {@code exact}, nothing may be added either: a length or an expression looks inside. */
  private record Pair(NamedType before, NamedType after, boolean exact) {}

  private final LayoutComparer layouts;

  /** For each pair that has been tried: the new name of each field or variant, if it holds. */
  private final Map<Pair, Optional<Map<String, String>>> proofs = new HashMap<>();

  SameShape(LayoutComparer layouts) {
    this.layouts = layouts;
  }

  boolean holds(NamedType before, NamedType after) {
    return !(before instanceof EnumDef) && names(new Pair(before, after, false)).isPresent();
  }

  private Optional<Map<String, String>> names(Pair pair) {
    Optional<Map<String, String>> proof = proofs.get(pair);
    if (proof == null) {
      Proof attempt = new Proof(pair.exact);
      proof =
          attempt.types(pair.before, pair.after) ? Optional.of(attempt.names) : Optional.empty();
      proofs.put(pair, proof);
    }
    return proof;
  }

  private static <T> boolean pairwise(List<T> before, List<T> after, BiPredicate<T, T> alike) {
    return before.size() == after.size()
        && IntStream.range(0, before.size())
            .allMatch(at -> alike.test(before.get(at), after.get(at)));
  }

  private final class Proof {
    private final boolean exact;
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> read = new HashSet<>();

    Proof(boolean exact) {
      this.exact = exact;
    }

    boolean types(NamedType before, NamedType after) {
      if (!pairwise(before.parameters(), after.parameters(), this::parameters)) {
        return false;
      }
      if (before instanceof StructDef old && after instanceof StructDef now) {
        return structs(old, now) && noNameMoves(old.fields(), now.fields(), Field::name);
      }
      boolean alike =
          (before instanceof ChoiceDef one && after instanceof ChoiceDef other)
              ? choices(one, other)
              : (before instanceof FamilyDef old
                  && after instanceof FamilyDef now
                  && families(old, now));
      return alike
          && noNameMoves(
              ((UnionDef) before).variants(),
              ((UnionDef) after).variants(),
              UnionDef.Variant::name);
    }

    private boolean named(String before, String after) {
      names.put(before, after);
      return true;
    }

    /** Two that have changed places are not two that were renamed. */
    private <T> boolean noNameMoves(List<T> before, List<T> after, Function<T, String> name) {
      Set<String> old = before.stream().map(name).collect(Collectors.toSet());
      Set<String> now = after.stream().map(name).collect(Collectors.toSet());
      return names.entrySet().stream()
          .allMatch(
              each ->
                  each.getKey().equals(each.getValue())
                      || !(now.contains(each.getKey()) || old.contains(each.getValue())));
    }

    private boolean parameters(Field before, Field after) {
      return named(before.name(), after.name()) && values(before.type(), after.type());
    }

    private boolean values(Type before, Type after) {
      if (before instanceof EnumDef old && after instanceof EnumDef now) {
        return old.width() == now.width() && layouts.readsTheSame(old, now);
      }
      return (before instanceof Type.Int old && after instanceof Type.Int now)
          ? now.values().containsAll(old.values())
          : before.equals(after);
    }

    private boolean families(FamilyDef before, FamilyDef after) {
      return before.open() == after.open()
          && pairwise(
              before.variants(),
              after.variants(),
              (old, now) ->
                  named(old.name(), now.name())
                      && names(new Pair(old.type(), now.type(), exact)).isPresent());
    }

    private boolean choices(ChoiceDef before, ChoiceDef after) {
      return before.tagWidth() == after.tagWidth()
          && before.alternatives().stream()
              .allMatch(
                  old ->
                      after
                          .tagged(old.tags().min())
                          .filter(
                              now ->
                                  now.tags().equals(old.tags()) && now.keepsTag() == old.keepsTag())
                          .filter(
                              now ->
                                  pairwise(
                                      old.struct().parameters(),
                                      now.struct().parameters(),
                                      (one, other) ->
                                          before.parameters().indexOf(one)
                                              == after.parameters().indexOf(other)))
                          .filter(
                              now ->
                                  named(old.name(), now.name())
                                      && names(new Pair(old.struct(), now.struct(), exact))
                                          .isPresent())
                          .isPresent());
    }

    private boolean structs(StructDef before, StructDef after) {
      StructLayout old = Lowering.of(before);
      Stream.of(
              old.all(Segment.Condition.class).stream().map(Segment.Condition::test),
              old.reads().stream().flatMap(each -> each.coding().wire().expressions()),
              before.requirements().stream().map(FieldRule::condition))
          .flatMap(exprs -> exprs.flatMap(Expr::walk))
          .filter(Expr.Ref.class::isInstance)
          .forEach(name -> read.add(((Expr.Ref) name).name()));
      return pairwise(old.segments(), Lowering.of(after).segments(), this::segments)
          && after.requirements().stream()
              .allMatch(
                  now ->
                      before.requirements().stream()
                          .anyMatch(rule -> expressions(rule.condition(), now.condition())));
    }

    private boolean segments(Segment before, Segment after) {
      return before.match(
          old ->
              after instanceof Segment.Read now
                  && old.occurs() == now.occurs()
                  && named(old.name(), now.name())
                  && codings(old.coding(), now.coding(), exact || read.contains(old.name())),
          old ->
              after instanceof Segment.Constant now
                  && old.width() == now.width()
                  && old.value().equals(now.value())
                  && old.checked() == now.checked(),
          old ->
              after instanceof Segment.Condition now
                  && expressions(old.test(), now.test())
                  && segments(old.body(), now.body()),
          old ->
              after instanceof Segment.PresenceBit now
                  && old.written() == now.written()
                  && old.letter().equals(now.letter())
                  && pairwise(old.body(), now.body(), this::segments),
          old -> after instanceof Segment.Tagged now && elements(old, now),
          old ->
              after instanceof Segment.Padding now
                  && old.unit() == now.unit()
                  && old.fills() == now.fills());
    }

    private boolean elements(Segment.Tagged before, Segment.Tagged after) {
      return (before.ordered() || !after.ordered())
          && (!exact || before.byId().size() == after.byId().size())
          && before.byId().entrySet().stream()
              .allMatch(
                  old ->
                      Optional.ofNullable(after.byId().get(old.getKey()))
                          .filter(now -> segments(old.getValue(), now))
                          .isPresent());
    }

    private boolean codings(Coding before, Coding after, boolean isWatched) {
      return before.match(
          old ->
              after instanceof Coding.Numeral now
                  && old.width() == now.width()
                  && old.isSigned() == now.isSigned()
                  && now.allowed().containsAll(old.allowed())
                  && values(old.type(), now.type()),
          old -> after instanceof Coding.Raw && old.type().equals(after.type()),
          old ->
              after instanceof Coding.Nested now
                  && pairwise(old.arguments(), now.arguments(), this::expressions)
                  && (isWatched
                      ? names(new Pair(old.declared(), now.declared(), true)).isPresent()
                      : layouts.standsFor(old.declared(), now.declared())),
          old ->
              after instanceof Coding.Length now
                  && old.width() == now.width()
                  && old.min() == now.min()
                  && codings(old.content(), now.content(), isWatched),
          old ->
              after instanceof Coding.Bounded now
                  && pairwise(
                      old.extent().expressions().toList(),
                      now.extent().expressions().toList(),
                      this::expressions)
                  && now.size().max() >= old.size().max()
                  && codings(old.content(), now.content(), isWatched || old.required().isPresent()),
          old ->
              after instanceof Coding.Repeat now
                  && old.header() == now.header()
                  && now.minItems() <= old.minItems()
                  && now.maxItems() >= old.maxItems()
                  && pairwise(
                      old.required().stream().toList(),
                      now.required().stream().toList(),
                      this::expressions)
                  && codings(old.item(), now.item(), isWatched));
    }

    private boolean expressions(Expr before, Expr after) {
      return before.getClass().equals(after.getClass())
          && pairwise(before.operands(), after.operands(), this::expressions)
          && ownParts(before, after);
    }

    private boolean ownParts(Expr before, Expr after) {
      if (before instanceof Expr.Ref old && after instanceof Expr.Ref now) {
        return now.name().equals(names.get(old.name()));
      }
      if (before instanceof Expr.Member old && after instanceof Expr.Member now) {
        return becomes(old.target(), old.field().name(), now.target(), now.field().name());
      }
      if (before instanceof Expr.Is old && after instanceof Expr.Is now) {
        return becomes(old.target(), old.variant().name(), now.target(), now.variant().name());
      }
      if (before instanceof Expr.As old && after instanceof Expr.As now) {
        return becomes(old.target(), old.variant().name(), now.target(), now.variant().name());
      }
      if (before instanceof Expr.Literal old && after instanceof Expr.Literal now) {
        return old.value().equals(now.value());
      }
      // The operands are alike, so with the same ones only an operator can tell the texts apart.
      return !(before instanceof Expr.Construct || before instanceof Expr.Inject)
          && ExprText.of(before).equals(ExprText.of(after.with(before.operands())));
    }

    private boolean becomes(Expr oldOwner, String oldName, Expr newOwner, String newName) {
      return names(new Pair((NamedType) oldOwner.type(), (NamedType) newOwner.type(), true))
          .filter(all -> newName.equals(all.get(oldName)))
          .isPresent();
    }
  }
}
