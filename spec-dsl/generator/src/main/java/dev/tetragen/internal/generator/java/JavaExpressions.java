package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Translates expressions. Each result has exactly the Java type of its model type, or a subtype.
 */
final class JavaExpressions implements Expr.Visitor<Java> {
  private final JavaTypes types;
  private final JavaNames names;
  private final Function<Expr.Ref, Java> references;

  JavaExpressions(Context context, Function<Expr.Ref, Java> references) {
    this.types = context.types();
    this.names = context.names();
    this.references = references;
  }

  /** For the conditions and counts of a struct, whose fields are in scope by their Java names. */
  static JavaExpressions overFields(Context context, StructDef struct) {
    return new JavaExpressions(
        context, ref -> Java.name(context.names().field(struct, ref.name())));
  }

  Java of(Expr expr) {
    return expr.accept(this);
  }

  /** Returns {@code expr} in the Java type of {@code target}, which it is known to fit. */
  Java as(Expr expr, Type target) {
    return target instanceof Type.Int ? as(expr, Repr.of(target)) : of(expr);
  }

  Java as(Expr number, Repr target) {
    return number instanceof Expr.Literal literal
        ? target.literal(literal.value().number())
        : Repr.of(number.type()).to(target, of(number));
  }

  List<Java> arguments(List<Expr> arguments, List<Field> parameters) {
    return IntStream.range(0, arguments.size())
        .mapToObj(index -> as(arguments.get(index), parameters.get(index).type()))
        .toList();
  }

  /** Java would refuse to test a new variant for being another. */
  private Java widened(Expr expr, Type type) {
    return expr instanceof Expr.Inject ? of(expr).cast(types.of(type)) : as(expr, type);
  }

  private static Repr common(Type... numbers) {
    return Repr.of(
        Arrays.stream(numbers)
            .map(type -> ((Type.Int) type).values())
            .reduce(Ranges::union)
            .orElseThrow());
  }

  @Override
  public Java literal(Expr.Literal expr) {
    Value value = expr.value();
    if (expr.type() instanceof Type.Maybe maybe) {
      return optional(maybe, "empty", CodeBlock.of(""));
    }
    if (expr.type() instanceof EnumDef enumeration) {
      ClassName type = names.className(enumeration);
      return enumeration
          .coded(value.number())
          .map(entry -> Java.atom("$T.$N", type, names.constant(enumeration, entry)))
          .orElseGet(
              () ->
                  Java.atom(
                      "$T.of($L)",
                      type,
                      Repr.ofWidth(enumeration.width()).literal(value.number()).code()));
    }
    if (value instanceof Value.Raw raw) {
      return Java.atom("$T.parse($S)", RuntimeTypes.BITS, raw.bits());
    }
    return value instanceof Value.Truth truth
        ? Java.atom("$L", truth.value())
        : as(expr, expr.type());
  }

  private Java optional(Type.Maybe type, String factory, CodeBlock argument) {
    ClassName optional = types.optionalClass(type);
    return JavaTypes.isGeneric(optional)
        ? Java.atom("$T.<$T>$N($L)", optional, types.boxed(type.content()), factory, argument)
        : Java.atom("$T.$N($L)", optional, factory, argument);
  }

  @Override
  public Java ref(Expr.Ref expr) {
    return references.apply(expr);
  }

  @Override
  public Java observed(Expr.Observed expr) {
    throw new IllegalArgumentException("claims have no Java");
  }

  @Override
  public Java inState(Expr.InState expr) {
    throw new IllegalArgumentException("claims have no Java");
  }

  @Override
  public Java member(Expr.Member expr) {
    return of(expr.target())
        .call(names.field((StructDef) expr.target().type(), expr.field().name()));
  }

  @Override
  public Java is(Expr.Is expr) {
    UnionDef union = (UnionDef) expr.target().type();
    return widened(expr.target(), union).instanceOf(names.variantClass(union, expr.variant()));
  }

  @Override
  public Java as(Expr.As expr) {
    UnionDef union = (UnionDef) expr.target().type();
    Java variant = widened(expr.target(), union).cast(names.variantClass(union, expr.variant()));
    return JavaNames.isWrapped(union, expr.variant()) ? variant.call("value") : variant;
  }

  @Override
  public Java inject(Expr.Inject expr) {
    return JavaNames.isWrapped(expr.type(), expr.variant())
        ? Java.create(names.variantClass(expr.type(), expr.variant()), List.of(of(expr.content())))
        : of(expr.content());
  }

  @Override
  public Java construct(Expr.Construct expr) {
    return Java.create(
        names.className(expr.type()), arguments(expr.arguments(), expr.type().fields()));
  }

  @Override
  public Java isPresent(Expr.IsPresent expr) {
    return of(expr.target()).call("isPresent");
  }

  @Override
  public Java unwrap(Expr.Unwrap expr) {
    return types.unwrap(expr.target().type(), of(expr.target()));
  }

  @Override
  public Java wrap(Expr.Wrap expr) {
    return optional(expr.type(), "of", as(expr.content(), expr.type().content()).code());
  }

  @Override
  public Java fit(Expr.Fit expr) {
    if (expr.type() instanceof Type.Container container) {
      return Java.atom(
          "$T.atMost($L, $L, $S)",
          RuntimeTypes.VALUES,
          of(expr.value()).code(),
          container.capacity(),
          expr.subject());
    }
    Ranges allowed = ((Type.Int) expr.type()).values();
    Repr repr = common(expr.value().type(), expr.type());
    if (allowed.parts().size() == 1 && (repr == Repr.INT || repr == Repr.LONG)) {
      List<Java> arguments =
          List.of(as(expr.value(), repr), repr.literal(allowed.min()), repr.literal(allowed.max()));
      return repr.to(
          Repr.of(allowed),
          Java.atom(
              "$T.inRange($L,$W$S)", RuntimeTypes.CHECKS, Java.list(arguments), expr.subject()));
    }
    List<Java> bounds =
        allowed.parts().stream()
            .flatMap(range -> Stream.of(range.low(), range.high()))
            .map(bound -> Java.atom("$S", bound))
            .toList();
    return Repr.BIG.to(
        Repr.of(allowed),
        Java.atom(
            "$T.inRanges($L,$W$S,$W$L)",
            RuntimeTypes.CHECKS,
            as(expr.value(), Repr.BIG).code(),
            expr.subject(),
            Java.list(bounds)));
  }

  @Override
  public Java not(Expr.Not expr) {
    return negated(expr.operand());
  }

  private Java negated(Expr condition) {
    if (condition instanceof Expr.Compare test && test.relation() == Expr.Relation.UNEQUAL) {
      return of(new Expr.Compare(Expr.Relation.EQUAL, test.left(), test.right()));
    }
    return condition instanceof Expr.Not not ? of(not.operand()) : of(condition).not();
  }

  @Override
  public Java logic(Expr.Logic expr) {
    return switch (expr.connective()) {
      case AND -> of(expr.left()).infix("&&", of(expr.right()));
      case OR -> of(expr.left()).infix("||", of(expr.right()));
      case IMPLIES -> negated(expr.left()).infix("||", of(expr.right()));
    };
  }

  @Override
  public Java compare(Expr.Compare expr) {
    Type type = expr.left().type();
    if (type instanceof Type.Int) {
      Repr repr = common(type, expr.right().type());
      return repr.compare(as(expr.left(), repr), expr.relation(), as(expr.right(), repr));
    }
    if (type == Type.Primitive.BOOL
        || (type instanceof EnumDef enumeration && !enumeration.open())) {
      return of(expr.left()).infix(expr.relation().symbol(), of(expr.right()));
    }
    Java same = of(expr.left()).call("equals", of(expr.right()));
    return expr.relation() == Expr.Relation.EQUAL ? same : same.not();
  }

  @Override
  public Java sum(Expr.Sum expr) {
    if (expr.type() instanceof Type.Container) {
      String operation =
          expr.type() instanceof Type.ListOf ? "concat" : expr.subtract() ? "difference" : "union";
      return Java.atom(
          "$T.$N($L,$W$L)",
          RuntimeTypes.VALUES,
          operation,
          of(expr.left()).code(),
          of(expr.right()).code());
    }
    Repr repr = common(expr.left().type(), expr.right().type(), expr.type());
    Java left = as(expr.left(), repr);
    Java right = as(expr.right(), repr);
    Java result =
        repr == Repr.BIG
            ? left.call(expr.subtract() ? "subtract" : "add", right)
            : left.infix(expr.subtract() ? "-" : "+", right);
    return repr.to(Repr.of(expr.type()), result);
  }

  @Override
  public Java conditional(Expr.Conditional expr) {
    return of(expr.condition())
        .choose(widened(expr.then(), expr.type()), widened(expr.otherwise(), expr.type()));
  }

  @Override
  public Java listing(Expr.Listing expr) {
    TypeName item = types.boxed(expr.type().item());
    if (expr.type() instanceof Type.MapOf map) {
      return Java.atom("$T.<$T, $T>of()", Map.class, item, types.boxed(map.value()));
    }
    Java list =
        Java.atom(
            "$T.<$T>of($Z$L)",
            List.class,
            item,
            Java.list(expr.items().stream().map(each -> as(each, expr.type().item())).toList()));
    return expr.type() instanceof Type.SetOf
        ? Java.atom("$T.setOf($L)", RuntimeTypes.VALUES, list.code())
        : list;
  }

  @Override
  public Java sizeOf(Expr.SizeOf expr) {
    return of(expr.container()).call("size");
  }

  @Override
  public Java contains(Expr.Contains expr) {
    Type.Container type = (Type.Container) expr.container().type();
    return of(expr.container())
        .call(
            type instanceof Type.MapOf ? "containsKey" : "contains", as(expr.item(), type.item()));
  }

  @Override
  public Java lookup(Expr.Lookup expr) {
    Java key = expr.key().type() instanceof Type.Int ? as(expr.key(), Repr.INT) : of(expr.key());
    return types.unboxed(expr.type(), of(expr.container()).call("get", key));
  }

  @Override
  public Java put(Expr.Put expr) {
    Java value =
        expr.value().map(given -> as(given, expr.type().value())).orElse(Java.atom("null"));
    return Java.atom(
        "$T.with($L)",
        RuntimeTypes.VALUES,
        Java.list(List.of(of(expr.map()), of(expr.key()), value)));
  }
}
