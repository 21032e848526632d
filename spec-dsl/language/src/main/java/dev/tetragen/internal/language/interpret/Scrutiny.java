package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a system can tell apart what the spec does not define: the unknown members of an open
 * family, or the unknown type 3/4 elements of a struct. It can only compare them, and check their
 * length as it builds a value around them.
 *
 * @param distinct how many different ones its comparisons need: 0 if it makes none
 * @param limits the lengths of the whole value, in bits, that may be the longest to pass a check
 */
public record Scrutiny(int distinct, Ranges limits) {
  public static final Scrutiny NONE = new Scrutiny(0, new Ranges(List.of()));

  /** Returns what {@code system} can tell of the unknown parts of {@code type} itself. */
  public static Scrutiny of(SystemDef system, NamedType type) {
    return new Observer(system, type).scrutiny();
  }

  private static final class Observer {
    private final SystemDef system;
    private final NamedType type;
    private final Map<NamedType, Long> places = new HashMap<>();

    Observer(SystemDef system, NamedType type) {
      this.system = system;
      this.type = type;
    }

    Scrutiny scrutiny() {
      long distinct = 0;
      Ranges limits = NONE.limits;
      Stream<Expr> priorities =
          system.channels().stream()
              .flatMap(each -> each.overtaking().priorities().values().stream());
      for (Expr expr : Stream.concat(expressions(), priorities).flatMap(Expr::walk).toList()) {
        if (expr instanceof Expr.Compare || expr instanceof Expr.Contains) {
          long sides = expr.operands().stream().filter(this::mayHold).count();
          distinct = Math.max(distinct, sides == 2 ? alive() : sides);
        } else if (expr instanceof Expr.Construct made && made.checked()) {
          limits = limits.union(limits(made));
          if (comparesItsFields(made.type()) && made.arguments().stream().anyMatch(this::mayHold)) {
            distinct = Math.max(distinct, alive());
          }
        }
      }
      return new Scrutiny((int) distinct, limits);
    }

    private boolean comparesItsFields(StructDef struct) {
      return struct.requirements().stream()
          .flatMap(rule -> rule.condition().walk())
          .anyMatch(
              part ->
                  (part instanceof Expr.Compare || part instanceof Expr.Contains)
                      && part.operands().stream().anyMatch(this::mayHold));
    }

    private Stream<Rule> rules() {
      return system.instances().stream().flatMap(each -> system.rulesInUse(each).stream());
    }

    private Stream<Expr> expressions() {
      return Stream.concat(
          rules()
              .flatMap(
                  rule ->
                      Stream.concat(
                          Stream.of(rule.guard()),
                          rule.statements().flatMap(stmt -> stmt.expressions().stream()))),
          system.claims().stream()
              .flatMap(
                  claim -> Stream.concat(Stream.of(claim.condition()), claim.goal().stream())));
    }

    /** Nothing that a spec writes out has an unknown part. */
    private boolean mayHold(Expr expr) {
      if (placesIn(expr.type()) == 0) {
        return false;
      }
      if (expr instanceof Expr.Ref ref) {
        return ref.scope() != Expr.Scope.PARAMETER;
      }
      return expr instanceof Expr.Observed seen
          ? seen.scope() != Expr.Scope.PARAMETER
          : expr instanceof Expr.Item || expr.operands().stream().anyMatch(this::mayHold);
    }

    /**
     * Returns how many can exist at once, in a state and a step from it. With that many, each new
     * one can differ from all the others.
     */
    private long alive() {
      long held = 0;
      for (SystemDef.Instance instance : system.instances()) {
        for (ProcessDef.Variable variable : instance.process().variables()) {
          held += placesIn(variable.field().type());
        }
      }
      for (SystemDef.Channel channel : system.channels()) {
        held += channel.capacity() * most(channel.from().port().outputs().stream());
      }
      long offered = most(system.offers().stream().map(SystemDef.Offer::message));
      // A rule may ask, and leave the input to a later one that asks again.
      long asked = rules().mapToLong(rule -> answersIn(List.<Stmt>copyOf(rule.questions()))).sum();
      long handled = rules().mapToLong(rule -> answersIn(rule.body())).max().orElse(0);
      return capped(held + offered + asked + handled);
    }

    private long answersIn(List<Stmt> block) {
      long count = 0;
      for (Stmt stmt : block) {
        long turns =
            stmt instanceof Stmt.For loop
                ? ((Type.Container) loop.container().type()).capacity()
                : 1;
        count +=
            stmt instanceof Stmt.Ask ask
                ? placesIn(ask.local().type())
                : turns * answersIn(stmt.inner());
      }
      return capped(count);
    }

    private static long capped(long count) {
      return Math.min(count, Limits.CHOICES + 1L);
    }

    private long most(Stream<? extends Type> types) {
      return types.mapToLong(this::placesIn).max().orElse(0);
    }

    /** Returns how many values of the type one {@code holder} can have in it. */
    private long placesIn(Type holder) {
      if (holder.present() instanceof Type.Container container) {
        return capped(container.capacity() * placesIn(Carried.contentOf(container)));
      }
      if (!(holder.present() instanceof NamedType named)) {
        return 0;
      }
      Long count = named.equals(type) ? Long.valueOf(1) : places.get(named);
      if (count == null) {
        count =
            named instanceof StructDef struct
                ? capped(struct.fields().stream().mapToLong(each -> placesIn(each.type())).sum())
                : named instanceof UnionDef union
                    ? most(union.variants().stream().map(UnionDef.Variant::type))
                    : 0;
        places.put(named, count);
      }
      return count;
    }

    private Ranges limits(Expr.Construct made) {
      Ranges limits = NONE.limits;
      for (int index = 0; index < made.arguments().size(); index++) {
        Optional<Wire> wire = made.type().wireOf(made.type().fields().get(index));
        if (wire.isPresent() && mayHold(made.arguments().get(index))) {
          limits = limits.union(limits(wire.get()));
        }
      }
      return limits;
    }

    private Ranges limits(Wire wire) {
      Ranges limits = givenLengths(wire);
      for (Wire.Sized sized : wire.lengths().toList()) {
        long most = sized.maxLength();
        limits = limits.union(Ranges.between(Math.max(0, most - beside(sized.content())), most));
      }
      return limits;
    }

    /** A length that fields give tells each length up to it from the next. */
    private static Ranges givenLengths(Wire wire) {
      return wire.matchNesting(
          leaf -> NONE.limits,
          declared -> NONE.limits,
          sized -> givenLengths(sized.content()),
          bounded ->
              bounded
                  .extent()
                  .match(
                      given -> Ranges.between(0, given.max()),
                      leaving -> givenLengths(bounded.content())),
          list -> givenLengths(list.item()));
    }

    /** Returns the most bits that {@code wire} can have beside one value of the type. */
    private long beside(Wire wire) {
      long all = wire.size().max();
      return wire.matchNesting(
          leaf -> all,
          declared -> beside(declared.type()),
          sized -> sized.lengthWidth() + beside(sized.content()),
          bounded -> beside(bounded.content()),
          list -> all);
    }

    private long beside(NamedType holder) {
      if (holder.equals(type)) {
        return 0;
      }
      if (holder instanceof UnionDef union) {
        return (union instanceof ChoiceDef choice ? choice.tagWidth() : 0)
            + union.variants().stream()
                .filter(each -> placesIn(each.type()) > 0)
                .mapToLong(each -> beside(each.type()))
                .max()
                .orElse(0);
      }
      if (holder instanceof StructDef struct
          && struct.trailer().isEmpty()
          && placesIn(struct) == 1) {
        return struct.rows().stream()
            .mapToLong(
                row ->
                    row.data()
                        .filter(data -> placesIn(data.field().type()) > 0)
                        .mapToLong(data -> (data.flagged() ? 1 : 0) + beside(data.wire()))
                        .findFirst()
                        .orElse(row.size().max()))
            .sum();
      }
      return holder.size().max();
    }
  }
}
