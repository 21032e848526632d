package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.FieldRules;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds a valid PDU for each goal of a type, and derives the invalid ones from those. */
public final class VectorSearch {
  private static final int TRIES = 64;

  /** A vector for one goal is easier to read if it holds little else. */
  private static final int MODEST = Sampler.USUAL / 4;

  /** A type is tried in so many of the places that use it: one may be too tight for a goal. */
  private static final int PLACES = 8;

  private final NamedType root;
  private final Sampler sampler;
  private final GoalSampler aim;
  private final Coverage coverage;
  private final Consumer<Vector> out;
  private final Map<NamedType, Integer> visits = new HashMap<>();
  private final Set<Goal> hopeless = new HashSet<>();
  private final Set<FieldRule> breached = new HashSet<>();
  private final Set<String> seen = new HashSet<>();
  private final List<String> covering = new ArrayList<>();

  /** {@code out} gets each vector as it is found. */
  public VectorSearch(NamedType root, long seed, Consumer<Vector> out) {
    this.root = root;
    this.sampler = new Sampler(seed);
    this.aim = new GoalSampler(sampler);
    this.coverage = new Coverage(List.of(root));
    this.out = out;
  }

  /** Covers the type, adds {@code count} random values, and returns the goals that it missed. */
  public List<Goal> run(int count) {
    if (!root.standsAlone()) {
      return coverage.missing();
    }
    cover(root, UnaryOperator.identity());
    Mutations mutations = new Mutations(root, this::addIfNew);
    // The shortest PDU that has a row shows its fault best.
    covering.stream().sorted(Comparator.comparingInt(String::length)).forEach(mutations::of);
    addRandom(count);
    return coverage.missing();
  }

  /** Adds random values, unless the type seems to have none. */
  public void addRandom(int count) {
    for (int made = 0; made < count && root.standsAlone(); made++) {
      Optional<Vector.Valid> random =
          find("random", Sampler.USUAL, () -> sampler.of(root), value -> true);
      if (random.isEmpty()) {
        break;
      }
      out.accept(random.get());
    }
  }

  /** {@code embed} puts a value of {@code type} into one of the root. */
  private void cover(NamedType type, UnaryOperator<Value> embed) {
    if (visits.merge(type, 1, Integer::sum) > PLACES || !canHold(type, embed)) {
      return;
    }
    for (Goal goal : coverage.missingOf(type)) {
      if (coverage.isMissing(goal) && !hopeless.contains(goal)) {
        pursue(goal, embed);
      }
    }
    if (type instanceof UnionDef union) {
      for (UnionDef.Variant variant : union.variants()) {
        cover(variant.type(), part -> embed.apply(new Value.Variant(variant.name(), part)));
      }
    } else if (type instanceof StructDef struct) {
      struct.requirements().forEach(rule -> breach(struct, rule, embed));
      for (Segment.Read read : Lowering.of(struct).reads()) {
        read.field()
            .type()
            .declaredTypes()
            .forEach(inner -> cover(inner, part -> embed.apply(aim.around(struct, read, part))));
      }
    }
  }

  /** Adds bits that are refused for nothing but a broken rule. */
  private void breach(StructDef struct, FieldRule rule, UnaryOperator<Value> embed) {
    for (int tries = 0; tries < TRIES && !breached.contains(rule); tries++) {
      sampler.start(MODEST);
      try {
        Value value =
            embed.apply(
                ValueDraft.random(struct, sampler).where(rule.condition().negated()).value());
        String bits = Encoder.encodeIgnoringRules(root, value);
        if (FieldRules.brokenBy(root, value).contains(new FieldRules.Broken(struct, rule))) {
          breached.add(rule);
          addIfNew(
              Vector.of(
                  root, struct.name() + " breaks the rule " + Texts.quoted(rule.message()), bits));
        }
      } catch (CodecFault refused) {
        // The next try may be valid in all else.
      }
    }
  }

  /** A place behind a condition that cannot hold is not worth a search for each goal. */
  private boolean canHold(NamedType type, UnaryOperator<Value> embed) {
    return find(
            "",
            MODEST,
            () -> embed.apply(sampler.of(type)),
            value ->
                NestedValue.all(root, value).stream().anyMatch(part -> part.type().equals(type)))
        .isPresent();
  }

  /** A goal that its own type never meets is not tried in any other place. */
  private void pursue(Goal goal, UnaryOperator<Value> embed) {
    hopeless.add(goal);
    Supplier<Value> making =
        () -> {
          Value own = aim.at(goal);
          if (!goal.isMetBy(own)) {
            throw new CodecFault("misses its goal", "", 0);
          }
          hopeless.remove(goal);
          return embed.apply(own);
        };
    find(goal.text(), MODEST, making, value -> meets(goal, value)).ifPresent(this::addCovering);
  }

  private boolean meets(Goal goal, Value value) {
    return NestedValue.all(root, value).stream()
        .anyMatch(part -> part.type().equals(goal.owner()) && goal.isMetBy(part.value()));
  }

  private Optional<Vector.Valid> find(
      String about, int allowance, Supplier<Value> making, Predicate<Value> wanted) {
    return IntStream.range(0, TRIES)
        // Every other try is as small as can be, for goals that a length leaves little room for.
        .mapToObj(tries -> attempt(about, tries % 2 == 0 ? allowance : 0, making))
        .flatMap(Optional::stream)
        .filter(vector -> wanted.test(vector.value()))
        .findFirst();
  }

  private Optional<Vector.Valid> attempt(String about, int allowance, Supplier<Value> making) {
    sampler.start(allowance);
    try {
      Value value = making.get();
      String bits = Encoder.encode(root, value);
      return Optional.of(new Vector.Valid(about, bits, value, bits));
    } catch (CodecFault refused) {
      return Optional.empty();
    }
  }

  private void addCovering(Vector.Valid vector) {
    coverage.add(root, vector.value());
    covering.add(vector.bits());
    addIfNew(vector);
  }

  private void addIfNew(Vector vector) {
    if (seen.add(vector.bits())) {
      out.accept(vector);
    }
  }
}
