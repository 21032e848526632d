package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A value that is only compared or looked for. Nothing stores it, so a number that does not fit a
 * listing in it is no range fault: the value then equals nothing.
 *
 * @param value has no meaning unless {@code fits} holds, but can always be worked out
 */
record Probe(Expr value, Expr fits) {
  static final String ITEM = "an item";
  static final String KEY = "the key";
  static final String ENTRY = "the value";
  static final String BRANCH = "each branch";

  static Probe of(Expr expr) {
    if (!expr.canFault()) {
      return plain(expr);
    }
    if (expr instanceof Expr.Fit fit && Set.of(ITEM, KEY, ENTRY, BRANCH).contains(fit.subject())) {
      return fit.type() instanceof Type.Int number
          ? new Probe(fit.value(), Expr.within(fit.value(), number.values()))
          : of(fit.value());
    }
    if (expr instanceof Expr.Listing listing) {
      List<Probe> items = listing.items().stream().map(Probe::of).toList();
      return new Probe(
          new Expr.Listing(items.stream().map(Probe::value).toList(), listing.type()),
          items.stream().map(Probe::fits).reduce(Expr.Literal.TRUE, Exprs::and));
    }
    if (expr instanceof Expr.Put put && put.value().isPresent()) {
      return entry(put);
    }
    if (expr instanceof Expr.Wrap wrap) {
      Probe content = of(wrap.content());
      return new Probe(new Expr.Wrap(content.value, wrap.type()), content.fits);
    }
    return expr instanceof Expr.Conditional choice ? branches(choice) : plain(expr);
  }

  private static Probe plain(Expr expr) {
    return new Probe(expr, Expr.Literal.TRUE);
  }

  /** Where keys are worked out, a later entry may replace an earlier one that does not fit. */
  private static Probe entry(Expr.Put last) {
    Expr fits = Expr.Literal.TRUE;
    List<Expr> laterKeys = new ArrayList<>();
    for (Expr map = last; map instanceof Expr.Put put; map = put.map()) {
      Probe key = of(put.key());
      Expr stands = of(put.value().orElseThrow()).fits;
      if (!stands.equals(Expr.Literal.TRUE)) {
        List<Expr> replaced =
            laterKeys.stream()
                .<Expr>map(later -> new Expr.Compare(Expr.Relation.EQUAL, later, key.value))
                .toList();
        stands = Exprs.or(Exprs.anyOf(replaced), stands);
      }
      fits = Exprs.and(fits, Exprs.and(key.fits, stands));
      laterKeys.add(key.value);
    }
    return new Probe(unchecked(last), fits);
  }

  private static Expr unchecked(Expr map) {
    return map instanceof Expr.Put put
        ? new Expr.Put(
            unchecked(put.map()),
            of(put.key()).value,
            put.value().map(value -> of(value).value),
            put.type())
        : map;
  }

  private static Probe branches(Expr.Conditional choice) {
    Probe then = of(choice.then());
    Probe otherwise = of(choice.otherwise());
    return new Probe(
        new Expr.Conditional(choice.condition(), then.value, otherwise.value, choice.type()),
        then.fits.equals(otherwise.fits)
            ? then.fits
            : new Expr.Conditional(
                choice.condition(), then.fits, otherwise.fits, Type.Primitive.BOOL));
  }

  /** Returns a set to take away from another, without the numbers that the other cannot hold. */
  static Expr removable(Expr set) {
    if (!set.canFault()) {
      return set;
    }
    if (set instanceof Expr.Conditional choice) {
      return new Expr.Conditional(
          choice.condition(),
          removable(choice.then()),
          removable(choice.otherwise()),
          choice.type());
    }
    if (set instanceof Expr.Sum sum) {
      return Exprs.sum(removable(sum.left()), sum.subtract(), removable(sum.right()));
    }
    if (!(set instanceof Expr.Listing listing)) {
      return set;
    }
    List<Expr> items = listing.items();
    if (items.size() > 1) {
      int half = items.size() / 2;
      return Exprs.sum(
          removable(listed(items.subList(0, half), listing)),
          false,
          removable(listed(items.subList(half, items.size()), listing)));
    }
    Probe only = of(listing);
    return new Expr.Conditional(only.fits, only.value, listed(List.of(), listing), listing.type());
  }

  private static Expr listed(List<Expr> items, Expr.Listing like) {
    return new Expr.Listing(items, like.type().withCapacity(items.size()));
  }
}
