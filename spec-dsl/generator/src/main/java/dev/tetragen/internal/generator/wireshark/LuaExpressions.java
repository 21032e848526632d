package dev.tetragen.internal.generator.wireshark;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the conditions and counts of rows as Lua functions of the earlier fields, {@code f}. */
final class LuaExpressions implements Expr.Visitor<String> {

  /** Text of this length cannot come near Lua's 200 levels of nesting, or its 250 registers. */
  private static final int LONGEST = 160;

  private final List<String> parts = new ArrayList<>();

  String function(Expr expr) {
    return "function(f) return " + expr.accept(this) + " end";
  }

  /** Returns the definitions of the functions that long expressions were cut into. */
  String parts() {
    return IntStream.range(0, parts.size())
        .mapToObj(index -> "parts[" + (index + 1) + "] = " + parts.get(index) + "\n")
        .collect(joining());
  }

  private String of(Expr expr) {
    String text = expr.accept(this);
    if (text.length() <= LONGEST) {
      return text;
    }
    parts.add("function(f) return " + text + " end");
    return "parts[" + parts.size() + "](f)";
  }

  private static IllegalArgumentException notInARow(Expr expr) {
    return new IllegalArgumentException("only a process or a system has " + expr);
  }

  @Override
  public String literal(Expr.Literal expr) {
    Value value = expr.value();
    if (value instanceof Value.Num number) {
      return Lua.number(number.value());
    }
    if (value instanceof Value.Raw raw) {
      return Lua.string(raw.bits());
    }
    return value.isPresent() ? String.valueOf(value.isTrue()) : "none";
  }

  @Override
  public String ref(Expr.Ref expr) {
    return "f[" + Lua.string(expr.name()) + "]";
  }

  @Override
  public String observed(Expr.Observed expr) {
    throw notInARow(expr);
  }

  @Override
  public String inState(Expr.InState expr) {
    throw notInARow(expr);
  }

  @Override
  public String member(Expr.Member expr) {
    return of(expr.target()) + "[" + Lua.string(expr.field().name()) + "]";
  }

  @Override
  public String is(Expr.Is expr) {
    return "(" + of(expr.target()) + ".name == " + Lua.string(expr.variant().name()) + ")";
  }

  @Override
  public String as(Expr.As expr) {
    return of(expr.target()) + ".content";
  }

  @Override
  public String inject(Expr.Inject expr) {
    String name = "name = " + Lua.string(expr.variant().name());
    return "(" + Lua.table(name, "content = " + of(expr.content())) + ")";
  }

  @Override
  public String construct(Expr.Construct expr) {
    List<Expr> arguments = expr.arguments();
    return IntStream.range(0, arguments.size())
        .mapToObj(
            index -> Lua.keyed(expr.type().fields().get(index).name(), of(arguments.get(index))))
        .collect(joining(", ", "record({", "})"));
  }

  @Override
  public String isPresent(Expr.IsPresent expr) {
    return "(" + of(expr.target()) + " ~= none)";
  }

  @Override
  public String unwrap(Expr.Unwrap expr) {
    return of(expr.target());
  }

  @Override
  public String wrap(Expr.Wrap expr) {
    return of(expr.content());
  }

  /** The resolver refuses a condition or a count whose value may not fit. */
  @Override
  public String fit(Expr.Fit expr) {
    throw notInARow(expr);
  }

  @Override
  public String not(Expr.Not expr) {
    return "(not " + of(expr.operand()) + ")";
  }

  @Override
  public String logic(Expr.Logic expr) {
    String left = of(expr.left());
    String start =
        switch (expr.connective()) {
          case AND -> left + " and ";
          case OR -> left + " or ";
          case IMPLIES -> "not " + left + " or ";
        };
    return "(" + start + of(expr.right()) + ")";
  }

  @Override
  public String compare(Expr.Compare expr) {
    String sides = "(" + of(expr.left()) + ", " + of(expr.right()) + ")";
    return switch (expr.relation()) {
      case EQUAL -> "same" + sides;
      case UNEQUAL -> "(not same" + sides + ")";
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          "(order" + sides + " " + expr.relation().symbol() + " 0)";
    };
  }

  @Override
  public String sum(Expr.Sum expr) {
    String left = of(expr.left());
    String right = of(expr.right());
    if (!(expr.type() instanceof Type.Container)) {
      return "add(" + left + (expr.subtract() ? ", -1, " : ", 1, ") + right + ")";
    }
    String items = expr.subtract() ? left + ", " + right : "joined(" + left + ", " + right + ")";
    return expr.type() instanceof Type.SetOf ? "set_of(" + items + ")" : items;
  }

  /** The tables keep a false value from being taken for a false condition. */
  @Override
  public String product(Expr.Product expr) {
    String sides = "(" + of(expr.left()) + ", " + of(expr.right()) + ")";
    return switch (expr.operation()) {
      case TIMES -> "multiply" + sides;
      case DIVIDED -> "(divide" + sides + ")";
      case MODULO -> "(select(2, divide" + sides + "))";
    };
  }

  @Override
  public String conditional(Expr.Conditional expr) {
    return "(%s and {%s} or {%s})[1]"
        .formatted(of(expr.condition()), of(expr.then()), of(expr.otherwise()));
  }

  @Override
  public String listing(Expr.Listing expr) {
    String items = Lua.table(expr.items().stream().map(this::of));
    return (expr.type() instanceof Type.SetOf ? "set_of(" : "(") + items + ")";
  }

  @Override
  public String sizeOf(Expr.SizeOf expr) {
    return "#" + of(expr.container());
  }

  @Override
  public String contains(Expr.Contains expr) {
    return "contains(" + of(expr.container()) + ", " + of(expr.item()) + ")";
  }

  /** Only a statement fills a map, so what is looked up here is a list. */
  @Override
  public String lookup(Expr.Lookup expr) {
    return of(expr.container()) + "[" + of(expr.key()) + " + 1]";
  }

  @Override
  public String put(Expr.Put expr) {
    throw notInARow(expr);
  }

  @Override
  public String quantified(Expr.Quantified expr) {
    throw notInARow(expr);
  }

  @Override
  public String item(Expr.Item expr) {
    throw notInARow(expr);
  }
}
