package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves and type-checks expressions. A hint is the type that the context wants: it gives meaning
 * to a bare enum value, an alternative, {@code none} and {@code {}}.
 */
final class ExprResolver {
  private final Scope scope;
  private final FileScope file;
  private final Prelude prelude;
  private final Operators operators;
  private final References references;

  /** For a scope with no hooks, in which nothing is ever added to a prelude. */
  ExprResolver(Scope scope) {
    this(scope, new Prelude());
  }

  ExprResolver(Scope scope, Prelude prelude) {
    this.scope = scope;
    this.file = scope.file();
    this.prelude = prelude;
    this.operators = new Operators(this, scope, prelude);
    this.references = new References(this, scope, prelude);
  }

  FileScope file() {
    return file;
  }

  List<StructDef> alternativesOf(Expr value) {
    return scope.alternativesOf(value);
  }

  References references() {
    return references;
  }

  /** Returns a condition, which is false if it reads an absent value. */
  Expr condition(ExprNode node) {
    return Presence.total(predicate(node), file.calls());
  }

  /** As {@link #condition}, for a place where there is no step to report a range fault in. */
  Expr safeCondition(ExprNode node) {
    return requireSafe(condition(node), node.position());
  }

  Expr requireSafe(Expr expr, Position position) {
    if (expr.canFault()) {
      throw file.error(
          Code.UNSAFE_CONDITION,
          position,
          "this builds a value that may not fit its type, which only a handler may do");
    }
    return expr;
  }

  /** Gives up on what a row's condition or count cannot hold. */
  Expr inRow(Expr expr, ExprNode node) {
    if (expr.walk().anyMatch(Expr.Quantified.class::isInstance)) {
      throw file.error(
          Code.WRONG_KIND,
          node.position(),
          "the layout of a row cannot depend on `all` or `some` over a list");
    }
    return expr;
  }

  /** Returns the count of a list, which is 0 if it reads an absent field. */
  Expr count(ExprNode node) {
    Expr count = inRow(requireSafe(number(node), node.position()), node);
    Expr present = Presence.needs(count);
    Ranges values = ((Type.Int) count.type()).values().union(Ranges.between(0, 0));
    return present.equals(Expr.Literal.TRUE)
        ? count
        : new Expr.Conditional(present, count, Exprs.number(BigInteger.ZERO), new Type.Int(values));
  }

  /**
   * Returns an argument of a row's type. If it reads an absent field, it is the value nearest to 0.
   */
  Expr argument(ExprNode node, Field parameter) {
    Type type = parameter.type();
    if (type == Type.Primitive.BOOL) {
      return inRow(safeCondition(node), node);
    }
    Expr value = inRow(coerced(node, type, parameter.name()), node);
    if (value instanceof Expr.Fit fit) {
      throw file.error(
          Code.OUT_OF_RANGE,
          node.position(),
          parameter.name() + " must be " + type + ", but this is " + fit.value().type());
    }
    requireSafe(value, node.position());
    Expr present = Presence.needs(value);
    Ranges values = type.numbers().orElseThrow();
    BigInteger nearest =
        Stream.concat(
                values.parts().stream().flatMap(part -> Stream.of(part.low(), part.high())),
                Stream.of(BigInteger.ZERO).filter(values::contains))
            .min(Comparator.comparing(BigInteger::abs))
            .orElseThrow();
    return present.equals(Expr.Literal.TRUE)
        ? value
        : new Expr.Conditional(
            present, value, new Expr.Literal(new Value.Num(nearest), type), type);
  }

  Expr coerced(ExprNode node, Type target, String subject) {
    return new Coercion(file, node.position(), subject).to(value(node, target), target);
  }

  Expr inferred(ExprNode node) {
    return value(node, null);
  }

  /**
   * Resolves something to send; a bare name means one of {@code candidates} before anything else.
   */
  Expr message(ExprNode node, List<StructDef> candidates) {
    StructDef named =
        candidates.stream()
            .filter(each -> node.asName().map(Name::text).equals(Optional.of(each.toString())))
            .findFirst()
            .orElse(null);
    return Exprs.read(value(node, named));
  }

  private Expr value(ExprNode node, @Nullable Type hint) {
    boolean isCondition =
        node instanceof ExprNode.Negation
            || node instanceof ExprNode.Quantifier
            || node instanceof ExprNode.IsCase
            || (node instanceof ExprNode.Binary binary && !Operators.isSum(binary));
    return isCondition ? condition(node) : Views.refuse(file, resolve(node, hint), node.position());
  }

  Expr predicate(ExprNode node) {
    return new Coercion(file, node.position(), "a condition")
        .to(resolve(node, Type.Primitive.BOOL), Type.Primitive.BOOL);
  }

  Expr number(ExprNode node) {
    return requireNumber(Exprs.read(resolve(node, null)), node);
  }

  Expr requireNumber(Expr value, ExprNode node) {
    if (!(value.type() instanceof Type.Int)) {
      throw file.error(
          Code.TYPE_MISMATCH, node.position(), "this must be a number, not " + value.type());
    }
    return value;
  }

  Expr container(ExprNode node) {
    Expr value = Exprs.read(resolve(node, null));
    if (!(value.type() instanceof Type.Container)) {
      throw file.error(
          Code.TYPE_MISMATCH,
          node.position(),
          "this must be a list, a set or a map, not " + value.type());
    }
    return value;
  }

  /** Resolves something to look for among items of a type; a value that none can equal is fine. */
  Expr sought(ExprNode node, Type item) {
    Expr value = Exprs.read(resolve(node, item));
    return Exprs.areAlike(item, value.type())
        ? value
        : new Coercion(file, node.position(), "the item").to(value, item);
  }

  /** Resolves without coercing, and without testing for absent values. */
  Expr resolve(ExprNode node, @Nullable Type hint) {
    return file.leniency().resolve(scope, node, () -> byKind(node, hint));
  }

  private Expr byKind(ExprNode node, @Nullable Type hint) {
    if (node instanceof ExprNode.Numeral numeral) {
      return Exprs.number(numeral.value());
    }
    if (node instanceof ExprNode.Quoted quoted) {
      return Optional.ofNullable(hint)
          .flatMap(Texts::asText)
          .map(type -> text(quoted, type))
          .orElseGet(() -> bits(quoted));
    }
    if (node instanceof ExprNode.Binary binary) {
      return operators.binary(binary, hint);
    }
    if (node instanceof ExprNode.Negation negation) {
      return Exprs.not(predicate(negation.operand()));
    }
    if (node instanceof ExprNode.IsCase is) {
      Expr target = Exprs.read(resolve(is.target(), null));
      return VariantPath.require(file, target.type(), is.variant(), "variant").test(target);
    }
    if (node instanceof ExprNode.Quantifier quantifier) {
      return new Quantifiers(this, scope, quantifier).resolve();
    }
    if (node instanceof ExprNode.IfElse choice) {
      return conditional(choice, hint);
    }
    if (node instanceof ExprNode.Listing listing) {
      return listing(listing, hint == null ? null : hint.present());
    }
    if (node instanceof ExprNode.MapLiteral map) {
      return map(map, hint == null ? null : hint.present());
    }
    return node instanceof ExprNode.Index index ? lookup(index) : references.resolve(node, hint);
  }

  private Expr text(ExprNode.Quoted quoted, Type.Primitive type) {
    String bits =
        Texts.encode(type, quoted.text())
            .orElseThrow(
                () ->
                    file.error(
                        Code.OUT_OF_RANGE, quoted.position(), type + " cannot carry this text"));
    return new Expr.Literal(new Value.Raw(bits), type);
  }

  private Expr bits(ExprNode.Quoted quoted) {
    if (!quoted.text().matches("[01]*")) {
      throw file.error(
          Code.TYPE_MISMATCH, quoted.position(), "a string in an expression is bits: only 0 and 1");
    }
    return new Expr.Literal(new Value.Raw(quoted.text()), Type.Primitive.BITS);
  }

  private Expr conditional(ExprNode.IfElse node, @Nullable Type hint) {
    Expr test = condition(node.condition());
    Expr then = prelude.onlyIf(test, () -> value(node.then(), hint));
    Expr otherwise =
        prelude.onlyIf(
            Exprs.not(test), () -> value(node.otherwise(), hint == null ? then.type() : hint));
    Type type = then.type().present();
    if (type instanceof Type.Int first
        && otherwise.type().present() instanceof Type.Int second
        && !(hint != null && hint.present() instanceof EnumDef)) {
      type = new Type.Int(first.values().union(second.values()));
    } else if (hint != null) {
      type = hint.present();
    }
    boolean optional = then.type() instanceof Type.Maybe || otherwise.type() instanceof Type.Maybe;
    Type result = optional ? new Type.Maybe(type) : type;
    Coercion coercion = new Coercion(file, node.position(), Probe.BRANCH);
    return new Expr.Conditional(
        test, coercion.to(then, result), coercion.to(otherwise, result), result);
  }

  private Expr listing(ExprNode.Listing node, @Nullable Type hint) {
    boolean fits =
        node.ordered()
            ? hint instanceof Type.ListOf
            : hint instanceof Type.SetOf || (hint instanceof Type.MapOf && node.items().isEmpty());
    if (!fits || !(hint instanceof Type.Container container)) {
      throw misplaced(node, node.ordered() ? "a list" : "a set", hint);
    }
    List<Expr> items =
        Abandoned.all(node.items(), item -> coerced(item, container.item(), Probe.ITEM));
    return new Expr.Listing(items, container.withCapacity(items.size()));
  }

  private Expr map(ExprNode.MapLiteral node, @Nullable Type hint) {
    if (!(hint instanceof Type.MapOf type)) {
      throw misplaced(node, "a map", hint);
    }
    if (node.entries().size() > Limits.CAPACITY) {
      throw file.error(
          Code.LIMIT, node.position(), "a map may have at most " + Limits.CAPACITY + " entries");
    }
    UniqueNames unique = file.uniqueNames();
    Expr map = new Expr.Listing(List.of(), type.withCapacity(0));
    int size = 0;
    for (ExprNode.Entry entry : node.entries()) {
      Expr key = coerced(entry.key(), type.item(), Probe.KEY);
      if (key instanceof Expr.Literal) {
        unique.require("the key " + ExprText.of(key) + " is already given", entry.key().position());
      }
      map =
          new Expr.Put(
              map,
              key,
              Optional.of(coerced(entry.value(), type.value(), Probe.ENTRY)),
              type.withCapacity(++size));
    }
    return map;
  }

  private Abandoned misplaced(ExprNode node, String what, @Nullable Type hint) {
    return file.error(
        Code.TYPE_MISMATCH,
        node.position(),
        hint == null
            ? "the type of this is not known here; name it, as in `let x : T = ...`"
            : "this must be " + hint + ", not " + what);
  }

  private Expr lookup(ExprNode.Index node) {
    new Instances(scope)
        .namedBy(node)
        .ifPresent(
            instance -> {
              throw Instances.asValue(file, instance.name(), node.position());
            });
    Expr container = container(node.target());
    if (container.type() instanceof Type.MapOf map) {
      return new Expr.Lookup(container, sought(node.key(), map.item()), map.value());
    }
    if (!(container.type() instanceof Type.ListOf list)) {
      throw file.error(
          Code.TYPE_MISMATCH, node.position(), "a set has no index; test it with `in`");
    }
    return new Expr.Lookup(container, number(node.key()), list.item());
  }

  /** Returns whether an expression means nothing until its type is known. */
  boolean needsHint(ExprNode node) {
    ExprNode head = node instanceof ExprNode.Call call ? call.target() : node;
    return node instanceof ExprNode.Listing
        || node instanceof ExprNode.MapLiteral
        || (head instanceof ExprNode.Word word
            && !scope.has(word.name())
            && !(node instanceof ExprNode.Call && file.declaresFunction(word.name()))
            && !scope.hasHook(word.name())
            && !word.name().text().equals("size"));
  }
}
