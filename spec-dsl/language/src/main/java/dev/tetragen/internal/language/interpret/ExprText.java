package dev.tetragen.internal.language.interpret;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes an expression the way a spec would, for messages and documentation. */
public final class ExprText implements Expr.Visitor<String> {
  private static final ExprText INSTANCE = new ExprText();

  private ExprText() {}

  public static String of(Expr expr) {
    return expr.accept(INSTANCE);
  }

  private static int tightness(Expr expr) {
    if (expr instanceof Expr.Unwrap || expr instanceof Expr.Wrap || expr instanceof Expr.Fit) {
      return tightness(expr.operands().get(0));
    }
    if (expr instanceof Expr.Logic logic) {
      return switch (logic.connective()) {
        case IMPLIES -> 1;
        case OR -> 2;
        case AND -> 3;
      };
    }
    if (expr instanceof Expr.Conditional
        || expr instanceof Expr.Quantified
        || expr instanceof Expr.Not) {
      return expr instanceof Expr.Not ? 4 : 0;
    }
    boolean relation =
        expr instanceof Expr.Compare
            || expr instanceof Expr.Is
            || expr instanceof Expr.IsPresent
            || expr instanceof Expr.Contains
            || expr instanceof Expr.InState;
    return relation ? 5 : expr instanceof Expr.Sum ? 6 : expr instanceof Expr.Product ? 7 : 8;
  }

  private static String inside(Expr part, int tightness) {
    return tightness(part) < tightness ? "(" + of(part) + ")" : of(part);
  }

  private static String primary(Expr part) {
    return inside(part, 8);
  }

  private static String term(Expr part) {
    return inside(part, 6);
  }

  @Override
  public String literal(Expr.Literal expr) {
    return ValueText.of(expr.type(), expr.value());
  }

  @Override
  public String ref(Expr.Ref expr) {
    return expr.name();
  }

  @Override
  public String observed(Expr.Observed expr) {
    return expr.instance() + "." + expr.name();
  }

  @Override
  public String inState(Expr.InState expr) {
    String states = String.join(", ", expr.states());
    return expr.instance() + " in " + (expr.states().size() == 1 ? states : "{" + states + "}");
  }

  @Override
  public String member(Expr.Member expr) {
    String target = primary(expr.target());
    return MemberDef.stateOf(expr.field())
        .map(state -> "(" + target + " in " + state + ")")
        .orElse(target + "." + expr.field().name().replace("$", ""));
  }

  @Override
  public String is(Expr.Is expr) {
    return term(expr.target()) + " is " + expr.variant().name();
  }

  @Override
  public String as(Expr.As expr) {
    return primary(expr.target()) + "." + expr.variant().name();
  }

  @Override
  public String inject(Expr.Inject expr) {
    return of(expr.content());
  }

  @Override
  public String construct(Expr.Construct expr) {
    return IntStream.range(0, expr.arguments().size())
        .mapToObj(
            index ->
                expr.type().fields().get(index).name() + ": " + of(expr.arguments().get(index)))
        .collect(joining(", ", expr.type() + "(", ")"));
  }

  @Override
  public String isPresent(Expr.IsPresent expr) {
    return term(expr.target()) + " != none";
  }

  @Override
  public String unwrap(Expr.Unwrap expr) {
    return of(expr.target());
  }

  @Override
  public String wrap(Expr.Wrap expr) {
    return of(expr.content());
  }

  @Override
  public String fit(Expr.Fit expr) {
    return of(expr.value());
  }

  @Override
  public String not(Expr.Not expr) {
    return expr.operand() instanceof Expr.IsPresent test
        ? term(test.target()) + " == none"
        : "not " + primary(expr.operand());
  }

  @Override
  public String logic(Expr.Logic expr) {
    int own = tightness(expr);
    return inside(expr.left(), Math.max(own, 2))
        + " "
        + expr.connective().name().toLowerCase(Locale.ROOT)
        + " "
        + inside(expr.right(), own);
  }

  @Override
  public String compare(Expr.Compare expr) {
    return term(expr.left()) + " " + expr.relation().symbol() + " " + term(expr.right());
  }

  @Override
  public String sum(Expr.Sum expr) {
    return term(expr.left()) + (expr.subtract() ? " - " : " + ") + inside(expr.right(), 7);
  }

  @Override
  public String product(Expr.Product expr) {
    return inside(expr.left(), 7) + " " + expr.operation().symbol() + " " + primary(expr.right());
  }

  @Override
  public String conditional(Expr.Conditional expr) {
    return "if "
        + of(expr.condition())
        + " then "
        + of(expr.then())
        + " else "
        + of(expr.otherwise());
  }

  @Override
  public String listing(Expr.Listing expr) {
    String items = expr.items().stream().map(ExprText::of).collect(joining(", "));
    return expr.type() instanceof Type.ListOf ? "[" + items + "]" : "{" + items + "}";
  }

  @Override
  public String sizeOf(Expr.SizeOf expr) {
    return "size(" + of(expr.container()) + ")";
  }

  @Override
  public String contains(Expr.Contains expr) {
    return term(expr.item()) + " in " + term(expr.container());
  }

  @Override
  public String lookup(Expr.Lookup expr) {
    return primary(expr.container()) + "[" + of(expr.key()) + "]";
  }

  @Override
  public String put(Expr.Put expr) {
    Deque<String> entries = new ArrayDeque<>();
    Expr rest = expr;
    while (rest instanceof Expr.Put entry && entry.value().isPresent()) {
      entries.push(of(entry.key()) + ": " + of(entry.value().get()));
      rest = entry.map();
    }
    if (rest instanceof Expr.Listing) {
      return "{" + String.join(", ", entries) + "}";
    }
    return primary(expr.map())
        + "["
        + of(expr.key())
        + "] = "
        + expr.value().map(ExprText::of).orElse("none");
  }

  @Override
  public String quantified(Expr.Quantified expr) {
    return (expr.all() ? "all " : "some ")
        + expr.item().name()
        + " in "
        + term(expr.container())
        + ": "
        + of(expr.condition());
  }

  @Override
  public String item(Expr.Item expr) {
    return expr.name();
  }
}
