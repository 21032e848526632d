package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what the values of a type can show. */
final class Goals {
  private final StructDef struct;
  private final Set<Goal> goals = new LinkedHashSet<>();

  private Goals(StructDef struct) {
    this.struct = struct;
  }

  /** Returns the goals of {@code root} and of every type in it. */
  static Set<Goal> within(NamedType root) {
    Set<Goal> goals = new LinkedHashSet<>();
    collect(root, true, new HashSet<>(), goals);
    return goals;
  }

  /** Only the {@code outermost} of nested families keeps an unknown PDU. */
  private static void collect(
      NamedType type, boolean outermost, Set<NamedType> seen, Set<Goal> goals) {
    if (seen.add(type)) {
      if (type instanceof UnionDef union) {
        for (UnionDef.Variant variant : union.variants()) {
          goals.add(new Goal.Chosen(union, variant.name()));
          collect(variant.type(), false, seen, goals);
        }
      } else if (type instanceof StructDef struct) {
        goals.addAll(new Goals(struct).ofStruct());
        Lowering.of(struct).reads().stream()
            .flatMap(read -> read.field().type().declaredTypes())
            .forEach(part -> collect(part, true, seen, goals));
      } else {
        EnumDef named = (EnumDef) type;
        Ranges defined = named.namedCodes();
        Stream.concat(defined.values(), Boundaries.ends(named.codes().minus(defined)))
            .forEach(code -> goals.add(new Goal.Coded(named, code)));
      }
    }
    if (outermost && keepsUnknownMember(type)) {
      goals.add(new Goal.Chosen((FamilyDef) type, Value.UNKNOWN));
    }
  }

  static boolean keepsUnknownMember(Type type) {
    return type instanceof FamilyDef family && family.open() && family.dispatch().hasGap();
  }

  static Ranges unknownIdentifiers(StructDef struct) {
    return Lowering.of(struct)
        .tagged()
        .map(Segment.Tagged::unknownIds)
        .orElse(new Ranges(List.of()));
  }

  private Set<Goal> ofStruct() {
    goals.add(new Goal.Occurs(struct));
    StructLayout layout = Lowering.of(struct);
    if (struct.trailer().isPresent()) {
      goals.add(new Goal.Bare(struct));
    }
    layout.all(Segment.Condition.class).forEach(when -> condition(Expr.Literal.TRUE, when.test()));
    struct.rules().stream()
        .filter(rule -> !rule.required())
        .forEach(rule -> bothSides(Goal.Kind.CONDITION, Expr.Literal.TRUE, rule.condition()));
    for (Segment.Read read : layout.reads()) {
      if (read.isOptional()) {
        goals.add(new Goal.Sent(struct, read.name(), true));
        goals.add(new Goal.Sent(struct, read.name(), false));
      }
      for (Coding.Repeat list : read.whole().repeats()) {
        list.required()
            .ifPresent(count -> count(read.condition().orElse(Expr.Literal.TRUE), count));
      }
      for (Trait trait : Boundaries.of(read.whole())) {
        boolean unsent =
            read.isListed() && trait instanceof Trait.Count count && count.items() == 0;
        if (!unsent) {
          goals.add(new Goal.Shows(struct, read.name(), trait));
        }
      }
    }
    Boundaries.ends(unknownIdentifiers(struct))
        .forEach(id -> goals.add(new Goal.Keeps(struct, id.intValue())));
    return goals;
  }

  private void count(Expr guard, Expr count) {
    if (count instanceof Expr.Conditional choice) {
      condition(guard, choice.condition());
      count(and(guard, choice.condition()), choice.then());
      count(and(guard, not(choice.condition())), choice.otherwise());
    } else if (count instanceof Expr.Sum) {
      count.operands().forEach(term -> count(guard, term));
    }
  }

  /** {@code guard} holds where the condition is worked out, so that it reads no absent value. */
  private void condition(Expr guard, Expr condition) {
    bothSides(Goal.Kind.CONDITION, guard, condition);
    parts(guard, condition);
  }

  private void parts(Expr guard, Expr condition) {
    if (condition instanceof Expr.Not negation) {
      parts(guard, negation.operand());
    } else if (condition instanceof Expr.Logic logic) {
      parts(guard, logic.left());
      parts(and(guard, Solver.goesOnIf(logic) ? logic.left() : not(logic.left())), logic.right());
    } else {
      bothSides(Goal.Kind.BOUNDARY, guard, condition);
      if (condition instanceof Expr.Compare compare) {
        edges(guard, compare);
      }
    }
  }

  private void bothSides(Goal.Kind kind, Expr guard, Expr condition) {
    if (!condition.isConstant()) {
      add(kind, and(guard, condition));
      add(kind, and(guard, not(condition)));
    }
  }

  /** The neighbours between which a comparison changes its answer. */
  private void edges(Expr guard, Expr.Compare compare) {
    if (!(compare.left().type() instanceof Type.Int left
        && compare.right().type() instanceof Type.Int right)) {
      return;
    }
    List<Integer> distances =
        switch (compare.relation()) {
          case EQUAL, UNEQUAL -> List.of(-1, 1);
          case LESS, AT_LEAST -> List.of(-1, 0);
          case AT_MOST, GREATER -> List.of(0, 1);
        };
    for (int distance : distances) {
      Ranges shifted = right.values().shift(BigInteger.valueOf(distance));
      if (!left.values().intersect(shifted).isEmpty()) {
        Expr edge =
            distance == 0
                ? compare.right()
                : new Expr.Sum(
                    compare.right(), distance < 0, Solver.number(1), new Type.Int(shifted));
        add(
            Goal.Kind.BOUNDARY,
            and(guard, new Expr.Compare(Expr.Relation.EQUAL, compare.left(), edge)));
      }
    }
  }

  private void add(Goal.Kind kind, Expr condition) {
    if (!goals.contains(new Goal.Holds(struct, Goal.Kind.CONDITION, condition))) {
      goals.add(new Goal.Holds(struct, kind, condition));
    }
  }

  private static Expr and(Expr guard, Expr condition) {
    return guard.equals(Expr.Literal.TRUE)
        ? condition
        : new Expr.Logic(Expr.Connective.AND, guard, condition);
  }

  private static Expr not(Expr condition) {
    return condition instanceof Expr.Not negation ? negation.operand() : new Expr.Not(condition);
  }
}
