package dev.tetragen.conformance.machine;

import dev.tetragen.conformance.machine.RandomExpressions.Sort;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Writes the handlers of a random process. */
final class RandomStatements {
  private final Random random;
  private final String air;
  private final boolean mayCall;
  private final Map<Sort, List<String>> scope = new EnumMap<>(Sort.class);
  private int locals;
  private String orders = "";

  /** {@code air} is the form of the port that PDUs leave by. */
  RandomStatements(Random random, String air, boolean mayCall) {
    this.random = random;
    this.air = air;
    this.mayCall = mayCall;
    for (Sort sort : Sort.values()) {
      scope.put(sort, List.of(variable(sort)));
    }
  }

  /** Returns a writer that only assigns and changes state. */
  static RandomStatements ofMonitor(Random random) {
    return new RandomStatements(random, "", false);
  }

  private boolean isOfMonitor() {
    return air.isEmpty();
  }

  static String variable(Sort sort) {
    return "$var" + sort;
  }

  /** Returns a writer that can also read {@code expression}. */
  RandomStatements with(Sort sort, String expression) {
    RandomStatements inner = new RandomStatements(random, air, mayCall);
    inner.scope.putAll(scope);
    inner.scope.put(sort, Stream.concat(scope.get(sort).stream(), Stream.of(expression)).toList());
    inner.locals = locals + 1;
    inner.orders = orders;
    return inner;
  }

  /** Returns a writer for a block, whose statements often have one of these forms. */
  RandomStatements ordering(String forms) {
    RandomStatements inner = with(Sort.NUMBER, "size($calls)");
    inner.orders = forms;
    return inner;
  }

  String guard(boolean mayAsk) {
    return new RandomExpressions(random, scope, false, mayAsk && !isOfMonitor()).fill("<TRUTH>", 2);
  }

  String block(int statements, int depth) {
    if (statements == 0) {
      return "";
    }
    if (random.nextInt(7) > 0) {
      return statement(depth) + "\n" + block(statements - 1, depth);
    }
    Sort sort = anySort();
    return fill("let " + local() + " : " + sort.type + " = <" + sort + ">")
        + "\n"
        + with(sort, local()).block(statements, depth);
  }

  private String local() {
    return "$local" + locals;
  }

  private Sort anySort() {
    return List.of(Sort.values()).get(random.nextInt(Sort.values().length));
  }

  private String fill(String forms) {
    return new RandomExpressions(
            random, scope, random.nextInt(3) > 0, random.nextInt(3) == 0 && !isOfMonitor())
        .fill(forms, 1 + random.nextInt(2));
  }

  private String braces(int depth) {
    return " {\n" + block(1 + random.nextInt(2), depth - 1) + "}";
  }

  private String statement(int depth) {
    if (!orders.isEmpty() && random.nextBoolean()) {
      return fill(orders)
          + (random.nextInt(4) == 0 && depth > 0 ? " else" + braces(depth) : " else { }");
    }
    Sort sort = anySort();
    int kind = random.nextInt(depth > 0 ? 15 : 11);
    return switch (isOfMonitor() && kind >= 4 && kind <= 10 ? 7 * (kind % 2) : kind) {
      case 0, 1, 2 -> fill(variable(sort) + " = <" + sort + ">");
      case 3 ->
          fill(
              "%1$s[<NUMBER>] = <SHAPE>; %1$s[<NUMBER>] = none; %2$s[<COLOUR>] = <NUMBER>; %2$s[<COLOUR>] = none"
                  .formatted(variable(Sort.MAP), variable(Sort.TALLY)));
      case 4, 5, 6 -> "send " + fill("<plain>; <plain>; <counted>; <sized>") + " via " + fill(air);
      case 7 -> fill("goto $First; goto $Second; goto $Third");
      case 8 ->
          fill(
              "set $Short; set $Long; reset $Short; reset $Long; reset $Several; !set"
                  + " $Several[<number>]; set $Several[if <TRUTH> then 0 else 1]");
      case 9 -> fill("$log($what: <LIST>, $why: <MAYBE>); send $Report($all: <SET>) via $user");
      case 10 -> mayCall ? fill("$shared($given: <NUMBER>, $other: <MAYBE_SHAPE>)") : "set $Short";
      case 11 -> fill("if <TRUTH>") + braces(depth);
      case 12 ->
          fill("if <TRUTH>")
              + braces(depth)
              + (random.nextBoolean() ? " " + fill("else if <TRUTH>") + braces(depth) : "")
              + " else"
              + braces(depth);
      case 13 -> match(depth);
      default -> loop(depth);
    };
  }

  private String match(int depth) {
    String local = local();
    List<String> lines =
        switch (random.nextInt(4)) {
          case 0 ->
              List.of(
                  fill("match <SHAPE> {"),
                  "$Line " + local + with(Sort.NUMBER, local + ".$length").braces(depth),
                  "$Dot, $Box" + braces(depth));
          case 1 ->
              List.of(
                  fill("match <any> {"),
                  "$Plain " + local + with(Sort.COLOUR, local + ".$colour").braces(depth),
                  "else" + braces(depth));
          case 2 ->
              List.of(
                  fill("match <COLOUR> {"),
                  "$Blue" + braces(depth),
                  "$Red" + braces(depth),
                  "$Green { }");
          default ->
              List.of(fill("match <MODE> {"), "$Slow" + braces(depth), "else" + braces(depth));
        };
    return String.join("\n", lines) + "\n}";
  }

  private String loop(int depth) {
    String head = "for " + local() + " in ";
    return switch (random.nextInt(4)) {
      case 0 -> head + fill("<modes>") + with(Sort.MODE, local()).braces(depth);
      case 1 -> head + fill("<tally>") + with(Sort.COLOUR, local()).braces(depth);
      default ->
          head
              + fill("<list>; <set>; <map>; (<set> + {<NUMBER>})")
              + with(Sort.NUMBER, local()).braces(depth);
    };
  }
}
