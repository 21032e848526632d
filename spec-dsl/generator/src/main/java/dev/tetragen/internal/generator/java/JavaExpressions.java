package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Translates expressions. Each result has exactly the Java type of its model type, or a subtype.
 */
final class JavaExpressions implements Expr.Visitor<Java> {
  private final JavaTypes types;
  private final JavaNames names;
  private final Symbols symbols;
  private Map<Expr.Item, String> items = Map.of();

  /** What is known where the next expression stands. */
  KnownConditions facts;

  /** The Java for the names in an expression. */
  interface Symbols {
    Java reference(Expr.Ref ref);

    /** Returns a name for the parameter of a lambda. */
    default String parameter(String name) {
      throw new IllegalArgumentException("only a machine has `all` and `some`");
    }

    default String method(Formula function) {
      throw new IllegalArgumentException("only a machine has methods for functions");
    }
  }

  JavaExpressions(SpecContext context, KnownConditions facts, Symbols symbols) {
    this.types = context.types();
    this.names = context.names();
    this.facts = facts;
    this.symbols = symbols;
  }

  /** For the conditions and counts of a struct, whose fields are in scope by their Java names. */
  static JavaExpressions overFields(SpecContext context, StructDef struct) {
    return new JavaExpressions(
        context,
        new KnownConditions(Map.of()),
        ref -> Java.name(context.names().field(struct, ref.name())));
  }

  Java of(Expr expr) {
    Expr rest = facts.simplified(expr);
    return callOf(rest)
        .map(call -> invocation(call, rest.type()))
        .orElseGet(() -> rest.accept(this));
  }

  /** Java works out arguments first. Where that could differ, the function is written out. */
  private Optional<FunctionCall> callOf(Expr expr) {
    return Optional.ofNullable(facts.calls().get(expr))
        .filter(call -> facts.given(call.test()).prove(call.eagerIf()));
  }

  private Java invocation(FunctionCall call, Type type) {
    Formula function = call.function();
    Java result =
        given(
            call.test(),
            () ->
                invocation(
                    symbols.method(function),
                    call.arguments(),
                    function.parameters().orElseThrow()));
    if (type instanceof Type.Int) {
      return Repr.of(function.type().orElseThrow()).to(Repr.of(type), result);
    }
    return facts.prove(call.test()) ? result : of(call.test()).infix("&&", result);
  }

  Java invocation(String method, List<Expr> arguments, List<Field> parameters) {
    return Java.atom("$N($L)", method, Java.list(arguments(arguments, parameters)));
  }

  /** Translates a part that is reached only if {@code condition} holds. */
  <T> T given(Expr condition, Supplier<T> part) {
    KnownConditions outer = facts;
    facts = outer.given(outer.simplified(condition));
    T result = part.get();
    facts = outer;
    return result;
  }

  /** As {@link #as}, for a place that states the type, so that Java infers it. */
  Java into(Expr expr, Type target) {
    if (callOf(expr).isPresent() || target instanceof Type.Int) {
      return as(expr, target);
    }
    if (expr instanceof Expr.Conditional choice) {
      return choose(choice, branch -> into(branch, target));
    }
    if (expr instanceof Expr.Wrap wrap) {
      return types.some(wrap.type(), into(wrap.content(), wrap.type().content()));
    }
    if (expr instanceof Expr.Listing list
        && list.items().isEmpty()
        && !(target instanceof Type.SetOf)) {
      return Java.atom("$T.of()", target instanceof Type.MapOf ? Map.class : List.class);
    }
    return expr instanceof Expr.Literal && target instanceof Type.Maybe
        ? types.nothing(target)
        : of(expr);
  }

  /** Returns {@code expr} in the Java type of {@code target}, which it is known to fit. */
  Java as(Expr expr, Type target) {
    return target instanceof Type.Int ? as(expr, Repr.of(target)) : of(expr);
  }

  Java as(Expr number, Repr target) {
    return number instanceof Expr.Literal literal && target.holds(number.type())
        ? target.literal(literal.value().number())
        : Repr.of(number.type()).to(target, of(number));
  }

  private List<Java> arguments(List<Expr> arguments, List<Field> parameters) {
    return IntStream.range(0, arguments.size())
        .mapToObj(index -> into(arguments.get(index), parameters.get(index).type()))
        .toList();
  }

  /** Java would refuse to test a new variant for being another. */
  private Java widened(Expr expr, Type type) {
    return expr instanceof Expr.Inject && callOf(expr).isEmpty()
        ? of(expr).cast(types.of(type))
        : as(expr, type);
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
      return Texts.asText(expr.type())
          .map(text -> Java.string(Texts.decode(text, raw.bits()).orElseThrow()))
          .orElseGet(() -> Java.atom("$T.parse($S)", RuntimeTypes.BITS, raw.bits()));
    }
    return value instanceof Value.Truth truth
        ? Java.atom("$L", truth.value())
        : Repr.of(expr.type()).literal(value.number());
  }

  private Java optional(Type.Maybe type, String factory, CodeBlock argument) {
    ClassName optional = types.optionalClass(type);
    return JavaTypes.isGeneric(optional)
        ? Java.atom("$T.<$T>$N($L)", optional, types.boxed(type.content()), factory, argument)
        : Java.atom("$T.$N($L)", optional, factory, argument);
  }

  @Override
  public Java ref(Expr.Ref expr) {
    return symbols.reference(expr);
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
    if (MemberDef.isView(expr.target().type())) {
      return ofMember(
          of(expr.target()), names.of(((StructDef) expr.target().type()).name()), expr.field());
    }
    return of(expr.target())
        .call(names.field((StructDef) expr.target().type(), expr.field().name()));
  }

  private static Java ofMember(Java member, MachineNames its, Field field) {
    if (field.name().equals(MemberDef.QUEUED)) {
      return Java.atom("queuedFor($L)", member.code());
    }
    return MemberDef.stateOf(field)
        .map(
            state ->
                member
                    .call("state")
                    .infix("==", Java.atom("$T.$N", its.stateClass(), its.state(state))))
        .orElseGet(() -> member.call(its.value(field.name())));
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
    Java made =
        Java.create(
            names.className(expr.type()), arguments(expr.arguments(), expr.type().fields()));
    return expr.checked() && !expr.type().requirements().isEmpty()
        ? Java.atom("$T.refuseIn($L)", RuntimeTypes.BROKEN_RULE, made.code())
        : made;
  }

  @Override
  public Java isPresent(Expr.IsPresent expr) {
    return presence(expr.target(), true);
  }

  private Java presence(Expr optional, boolean wanted) {
    KnownConditions.Content content = facts.contents().get(optional);
    return content == null
            || content.local.isEmpty()
            || types.of(optional.type().present()).isPrimitive()
        ? of(optional).call(wanted ? "isPresent" : "isEmpty")
        : Java.name(content.local).infix(wanted ? "!=" : "==", Java.atom("null"));
  }

  @Override
  public Java unwrap(Expr.Unwrap expr) {
    KnownConditions.Content content = facts.contents().get(expr.target());
    return content != null && ++content.reads > 1
        ? Java.name(content.local)
        : types.unwrap(expr.target().type(), of(expr.target()));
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
    if (callOf(condition).isPresent()) {
      return of(condition).not();
    }
    if (condition instanceof Expr.IsPresent test) {
      return presence(test.target(), false);
    }
    if (condition instanceof Expr.Compare test && test.relation() == Expr.Relation.UNEQUAL) {
      return of(new Expr.Compare(Expr.Relation.EQUAL, test.left(), test.right()));
    }
    return condition instanceof Expr.Not not ? of(not.operand()) : of(condition).not();
  }

  @Override
  public Java logic(Expr.Logic expr) {
    Java left =
        expr.connective() == Expr.Connective.IMPLIES ? negated(expr.left()) : of(expr.left());
    Java right = given(expr.goesOn(), () -> of(expr.right()));
    return left.infix(expr.connective() == Expr.Connective.AND ? "&&" : "||", right);
  }

  @Override
  public Java compare(Expr.Compare expr) {
    Type type = expr.left().type();
    if (type instanceof Type.Int) {
      Repr repr = common(type, expr.right().type());
      return repr.compare(as(expr.left(), repr), expr.relation(), as(expr.right(), repr));
    }
    if (type instanceof EnumDef enumeration && !expr.relation().isEquality()) {
      Repr repr = Repr.ofWidth(enumeration.width());
      return repr.compare(code(expr.left(), repr), expr.relation(), code(expr.right(), repr));
    }
    if (type == Type.Primitive.BOOL
        || (type instanceof EnumDef enumeration && !enumeration.open())) {
      return of(expr.left()).infix(expr.relation().symbol(), of(expr.right()));
    }
    Java same = of(expr.left()).call("equals", of(expr.right()));
    return expr.relation() == Expr.Relation.EQUAL ? same : same.not();
  }

  private Java code(Expr value, Repr repr) {
    return value instanceof Expr.Literal literal
        ? repr.literal(literal.value().number())
        : of(value).call("code");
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
  public Java product(Expr.Product expr) {
    Repr repr = common(expr.left().type(), expr.right().type(), expr.type());
    boolean mayBeNegative = ((Type.Int) expr.left().type()).values().min().signum() < 0;
    Java result =
        repr.product(
            as(expr.left(), repr), expr.operation(), as(expr.right(), repr), mayBeNegative);
    return repr.to(Repr.of(expr.type()), result);
  }

  @Override
  public Java conditional(Expr.Conditional expr) {
    return choose(expr, branch -> widened(branch, expr.type()));
  }

  private Java choose(Expr.Conditional expr, Function<Expr, Java> branch) {
    if (facts.simplified(expr.condition()) instanceof Expr.Literal known) {
      return branch.apply(known.value().isTrue() ? expr.then() : expr.otherwise());
    }
    return of(expr.condition())
        .choose(
            given(expr.condition(), () -> branch.apply(expr.then())),
            given(expr.condition().negated(), () -> branch.apply(expr.otherwise())));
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
    Java found =
        of(expr.container())
            .call(
                type instanceof Type.MapOf ? "containsKey" : "contains",
                as(expr.item(), type.item()));
    return survivesCast(expr.item(), type.item())
        .map(fits -> found.infix("&&", fits))
        .orElse(found);
  }

  /** Returns the test that a number keeps its value as an {@code item}, unless it always does. */
  private Optional<Java> survivesCast(Expr sought, Type item) {
    return item instanceof Type.Int number && !Repr.of(item).holds(sought.type())
        ? Optional.of(of(Expr.within(sought, number.values())))
        : Optional.empty();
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
    Java key = as(expr.key(), expr.type().item());
    Java changed =
        Java.atom(
            "$T.with($L)", RuntimeTypes.VALUES, Java.list(List.of(of(expr.map()), key, value)));
    return survivesCast(expr.key(), expr.type().item())
        .filter(any -> expr.value().isEmpty())
        .map(fits -> fits.choose(changed, of(expr.map())))
        .orElse(changed);
  }

  @Override
  public Java quantified(Expr.Quantified expr) {
    Java container = of(expr.container());
    Java all = expr.container().type() instanceof Type.MapOf ? container.call("keySet") : container;
    String parameter = symbols.parameter(expr.item().name());
    KnownConditions outerFacts = facts;
    Map<Expr.Item, String> outerItems = items;
    // What is known of an item outside need not hold of this one, though it is written at the same
    // place.
    facts = new KnownConditions(facts.calls());
    items = new HashMap<>(items);
    items.put(expr.item(), parameter);
    Java lambda = Java.atom("$N ->$W$L", parameter, of(expr.condition()).code());
    facts = outerFacts;
    items = outerItems;
    return all.call("stream").call(expr.all() ? "allMatch" : "anyMatch", lambda);
  }

  @Override
  public Java item(Expr.Item expr) {
    return types.unboxed(expr.type(), Java.name(Objects.requireNonNull(items.get(expr))));
  }

  boolean isInLambda() {
    return !items.isEmpty();
  }
}
