package dev.tetragen.conformance.machine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.machine.RandomExpressions.Sort;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Writes, from a seed, a system of a hub and its peers that draws on the whole language. */
final class RandomSystem {
  private static final int KINDS_FOR_MESSAGES = 8;
  private static final int FEWEST_STATES = 40;
  private static final int MOST_STATES = 800;

  private static final String TYPES =
      """
      enum $Colour : 2 { 3 $Blue, 0 $Red, 1 $Green }
      open enum $Mode : 2 { 2 $Fast, 1 $Slow }
      const $Unnamed : $Mode = 0
      choice $Shape : 2 {
        0 $Dot
        1 $Line { $length : u2 in 1..2 }
        2 $Box { $tall : bool, $side : u1 when $tall }
      }
      element $Inner { $shape : $Shape, $data : bits }
      pdu $Plain { kind : u2 = 0, $number : u2, $colour : $Colour }
      pdu $Counted { kind : u2 = 1, $count : u2, $items : u2[$count], $extra : u2 when $count > 0 }
      pdu $Sized {
        kind : u2 = 2
        $body : sized(2) u2[]
        optional {
          type2 $note : u2
          type2 $inner : sized(3) $Inner
          type3(1) $tag : $Shape
          repeated type3(2) $more : u2
        }
      }
      family $Any { $Plain, $Counted, $Sized }
      function $has($items : u2[] at most 3, $wanted : u2 default 3) : bool = some $one in $items: $one == $wanted
      signal $Go { $amount : u2, $flag : bool default true }
      signal $Halt
      signal $Report { $all : set(2) of u2 }
      """;

  private static final String WATCHES =
"""
$eye : $Eye
watch $hub.$air[1] with $eye.$air[0]
watch input of $hub.$air[1] with $eye.$air[1]
watch $peer.$air with $eye.$air[0]
watch input of $peer.$user with $eye.$user
""";

  private static final String ORDERS =
      """
      start $calls[<NUMBER>]($limit: <NUMBER>); start $calls[<number>]; start $pairs[<COLOUR>][<number>]
      send <any> to $calls[<number>].$air; send $Go($amount: <NUMBER>) to $calls[<number>].$user
      send <any> to $one.$air[1]; send <any> to $one.$air[0] addressed to group; send $Halt to $one.$user
      send $Go($amount: <NUMBER>) to $pairs[<colour>][<number>].$user; send failure of <any> to $calls[<number>].$air
      send $Wake to $calls[<number>]; send $Wake to $one
      """;

  private static final String BLOCK_OPENING =
      """
      on $Go $got when $got.$amount < 3 {
        start $calls[$got.$amount]($limit: 2) else { }
        send $Go($amount: 0) to $calls[$got.$amount].$user else { }
        send $Plain($number: 3, $colour: $Blue) to $one.$air[1]
      }
      """;

  private static final String ANSWERS =
      """
      answer $allowed($who : u2) = $who != self.$varNUMBER and $allowed($who: $who)
      answer $pick() = if self in $Second then 1 else $pick()
      answer $find() = if size($calls) == 1 then 3 else none
      answer $paint($like : $Shape) = if $like == $varSHAPE then self.$varCOLOUR else $paint($like: $like)
      """;

  private final Random random;

  private RandomSystem(Random random) {
    this.random = random;
  }

  /** Draws until a system is neither trivial nor too large to explore three times. */
  static String text(long seed) {
    RandomSystem writer = new RandomSystem(new Random(seed));
    while (true) {
      String text = "spec random.seed" + seed + "\n" + writer.draw();
      Compilation compiled =
          SpecCompiler.compile(List.of(new SourceFile("random.tspec", text)), List.of());
      // A constant may happen not to fit. Any other error is a bug, here or in the resolver.
      assertThat(compiled.diagnostics())
          .filteredOn(each -> each.code().isError() && each.code() != Code.OUT_OF_RANGE)
          .map(Diagnostic::render)
          .isEmpty();
      if (compiled
          .model()
          .flatMap(model -> StateGraph.simulated(model.systems().get(0), MOST_STATES))
          .filter(graph -> graph.states().size() >= FEWEST_STATES)
          .isPresent()) {
        return text;
      }
    }
  }

  /** Writes a system of one block, whose own rules and whose members are all drawn. */
  static String withBlock(long seed) {
    RandomSystem writer = new RandomSystem(new Random(seed));
    while (true) {
      String text = "spec random.block" + seed + "\n" + writer.drawBlock();
      List<Diagnostic> errors =
          SpecCompiler.compile(List.of(new SourceFile("random.tspec", text)), List.of())
              .diagnostics()
              .stream()
              .filter(each -> each.code().isError())
              .toList();
      assertThat(errors)
          .filteredOn(each -> each.code() != Code.OUT_OF_RANGE)
          .map(Diagnostic::render)
          .isEmpty();
      if (errors.isEmpty()) {
        return text;
      }
    }
  }

  private String drawBlock() {
    String wakes = "state * { spontaneous $Wake when $fuel > 0 { $fuel = $fuel - 1 } }\n}\n";
    String text =
        TYPES
            + process("$Hub", true, false).replaceFirst("}\n$", Matcher.quoteReplacement(wakes))
            + process("$Peer", false, false).replaceFirst("}\n$", Matcher.quoteReplacement(wakes))
            + process("$Rack", true, true)
            + """
            system $Whole {
              $rack : $Rack($limit: 3)
              environment {
                $Go($amount: any, $flag: true) to $rack.$user at most 2
                $Plain($number: 1, $colour: $Red) to $rack.$air[1] at most 1
                restart $rack at most 1
              }
              reachable $Full: all $each in $rack.$calls: $rack.$calls[$each] in $Second
            }
            """;
    return indented(AwkwardNames.apply(text, random, random.nextInt(3) * 45));
  }

  private String parts(RandomStatements own) {
    return "durable var $kept : map(4) of u2 to u2\nafter restart {\n$kept[$varNUMBER] = 1\n"
        + own.block(2, 1)
        + "}\n"
        + part(
            "pool $calls[$key : u2] : $Peer at most 2 queue 3",
            own.with(Sort.NUMBER, "$key"),
            "stop $calls[$key]")
        + part(
            "pool $pairs[$hue : $Colour][$key : u2] : $Peer at most 2",
            own.with(Sort.COLOUR, "$hue"),
            "stop $pairs[$hue][$key]")
        + part("member $one : $Hub($limit: $limit)", own, "stop $calls[self.$varNUMBER]");
  }

  private String part(String head, RandomStatements outer, String stop) {
    RandomStatements inner =
        outer
            .with(Sort.NUMBER, "self.$varNUMBER")
            .with(Sort.MAYBE, "self.$varMAYBE")
            .with(Sort.TRUTH, "(self in $Second)");
    return head
        + " {\n"
        + ANSWERS
        + "task $log($what : u2[] at most 3, $why : u2?) {\n"
        + inner.with(Sort.LIST, "$what").block(1, 1)
        + "}\n"
        + "on $Plain $got when "
        + inner.guard(true)
        + " {\n"
        + inner.with(Sort.NUMBER, "$got.$number").block(2, 1)
        + "}\n"
        + "on $Any $got {\nsend $got via $spare\n"
        + inner.block(random.nextInt(2), 0)
        + "}\nignore $Report\n"
        + pick("", "after unexpected { $varNUMBER = self.$varNUMBER }\n")
        + "after step {\nif "
        + pick("self in $Third", "self.queued == 0 and not self in $Second")
        + " { "
        + stop
        + " }\n"
        + "$varCOLOUR = self.$varCOLOUR\n}\n}\n";
  }

  private String draw() {
    String text =
        TYPES
            + process("$Hub", true, false)
            + process("$Peer", false, false)
            + monitor()
            + system();
    return indented(AwkwardNames.apply(text, random, random.nextInt(3) * 45));
  }

  static String indented(String text) {
    StringBuilder result = new StringBuilder();
    int depth = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      depth -= line.startsWith("}") ? 1 : 0;
      result.append("  ".repeat(depth)).append(line).append('\n');
      depth += line.endsWith("{") ? 1 : 0;
    }
    return result.toString();
  }

  private String system() {
    String second =
        random.nextInt(3) > 0
            ? pick("", "connect $hub.$air[0] to $hub.$spare")
            : "$other[$place in 1..1] : $Peer($limit: $place - 1)\n"
                + "connect $other[1].$air to $hub.$air[0] capacity 1";
    return """
    system $Whole {
      $hub : $Hub($limit: 2, $usual: any)
      $peer : $Peer
      connect $peer.$air to $hub.$air[1] capacity %s %s
      %s
      environment {
        $Go($amount: any(0, 3)) to $peer.$user at most 1
        $Go($amount: 1, $flag: any) to $hub.$user at most %s
        %s
      }
      %s
      invariant $Apart: not ($hub in $Second and $peer.$varNUMBER == 1)
      progress $Returns: $peer in $First leads to $peer in {$Second, $Third}
    }
    """
        .formatted(
            pick("2", "2", "3"),
            pick("", "lossy"),
            second,
            pick("1", "2"),
            pick(
                "$Halt to $peer.$user",
                "$Halt to $hub.$user at most 1",
                "$Plain($number: 2, $colour: any) to $hub.$spare at most 1"),
            pick("", WATCHES));
  }

  private String process(String name, boolean hub, boolean block) {
    String air = hub ? "$air[1]; $air[1]; $air[0]; $spare; !$air[<number>]" : "$air";
    StringBuilder text =
        new StringBuilder((block ? "block " : "process ") + name + "($limit : u2 default 1) {\n");
    text.append(hub ? "port $spare { in $Any, out $Any }\nport $air[2]" : "port $air");
    text.append(
        """
         { in $Any, out $Any }
        port $user { in $Go, $Halt, out $Report }
        timer $Short = 5 ms
        timer $Long = 2 min
        timer $Several[2] = 1 s
        ask $usual($who : u2) : bool default $who < $fuel
        ask $fixed($who : u2) : u2?
        answer $fixed($who : u2) = if $who > $varNUMBER and $allowed($who: $who) then $who else none
        ask $allowed($who : u2) : bool
        ask $pick() : u2 in 1..2
        ask $find() : (u2 in {3})?
        ask $paint($like : $Shape) : $Colour
        task $log($what : u2[] at most 3, $why : u2?)
        var $fuel : u2 = $limit
        """);
    text.append(variables());
    text.append("procedure $shared($given : u2, $other : $Shape?) {\n")
        .append(
            new RandomStatements(random, air, false)
                .with(Sort.NUMBER, "$given")
                .with(Sort.MAYBE_SHAPE, "$other")
                .block(2, 1))
        .append("}\n");
    RandomStatements statements =
        new RandomStatements(random, air, true).with(Sort.NUMBER, "$limit");
    if (block) {
      statements = statements.ordering(ORDERS).with(Sort.TRUTH, "($one in $First)");
      text.append(parts(statements));
    }
    // No hook may decide whether a message is saved.
    boolean saves = random.nextBoolean() && !block;
    for (String states :
        List.of(
            "start state $First",
            "state $Second",
            "state $Third",
            "state $First, $Third",
            "state *")) {
      text.append(states).append(" {\n");
      if (states.startsWith("start")) {
        text.append(opening(hub, saves));
        text.append(block ? BLOCK_OPENING : "");
      }
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        text.append(rule(random.nextInt(11), statements, hub, saves)).append('\n');
      }
      text.append("}\n");
    }
    return text.append("}\n").toString();
  }

  private static String variables() {
    return Stream.of(Sort.values())
        .map(
            sort ->
                "var %s : %s = %s\n"
                    .formatted(RandomStatements.variable(sort), sort.type, sort.constant))
        .collect(joining());
  }

  private String monitor() {
    StringBuilder text =
        new StringBuilder(
            "monitor $Eye {\nport $air[2] { in $Any }\nport $user { in $Go }\n" + variables());
    for (String states :
        List.of("start state $First", "state $Second", "state $Third", "state *")) {
      text.append(states).append(" {\n");
      for (int count = 0; count < 3; count++) {
        text.append(
                rule(
                    random.nextInt(KINDS_FOR_MESSAGES),
                    RandomStatements.ofMonitor(random),
                    true,
                    false))
            .append('\n');
      }
      text.append("}\n");
    }
    return text
        +
"""
invariant $Calm: not (self in $Second and $varNUMBER == 1)
reachable $Filled: some $each in $varLIST: $each in $varSET
}
""";
  }

  /** Chance alone seldom puts two kinds of message in a queue, with the first one saved. */
  private static String opening(boolean hub, boolean saves) {
    if (hub) {
      return saves ? "save $Plain $got when $got.$number == 3\n" : "";
    }
    return """
    on $Go $got when $got.$amount == 0 {
      send $Plain($number: 3, $colour: $Blue) via $air
      send $Counted($count: 1, $items: [2], $extra: 1) via $air
      set $Short
      goto $Second
    }
    """;
  }

  private String rule(int kind, RandomStatements outer, boolean hub, boolean saves) {
    boolean pdu = kind < 5;
    RandomStatements inner =
        switch (kind) {
          case 0, 1 -> outer.with(Sort.NUMBER, "$got.$number").with(Sort.COLOUR, "$got.$colour");
          case 2 -> outer.with(Sort.NUMBER, "$got.$count").with(Sort.MAYBE, "$got.$extra");
          case 3 -> outer.with(Sort.MAYBE, "$got.$note").with(Sort.MAYBE_SHAPE, "$got.$tag");
          case 5, 6, 7 -> outer.with(Sort.NUMBER, "$got.$amount").with(Sort.TRUTH, "$got.$flag");
          case 4 -> outer.with(Sort.MAYBE, "$got.$extra");
          default -> outer;
        };
    String input =
        switch (kind) {
          case 0, 1 -> "$Plain $got";
          case 2 -> "$Counted $got";
          case 3 -> "$Sized $got";
          case 4 -> "$Any $got";
          case 5, 6, 7 -> "$Go $got";
          case 8, 9 ->
              pick(
                  "$Short",
                  "$Long",
                  "$Halt, $Short",
                  "$Halt",
                  "$Several from $sender",
                  "$Plain, $Sized");
          default -> pick("$Wake", "$Nudge");
        };
    if (input.contains("$sender")) {
      inner = inner.with(Sort.NUMBER, "$sender");
    }
    if (pdu && hub && random.nextBoolean()) {
      input += " via $air from $sender";
      inner = inner.with(Sort.NUMBER, "$sender");
    }
    String guard =
        random.nextBoolean() ? inner.guard(!((pdu || input.contains("$Plain")) && saves)) : "";
    String body = inner.block(1 + random.nextInt(4), 2);
    if (kind == 10) {
      String also = guard.isEmpty() ? "" : " and " + guard;
      return "spontaneous %s when $fuel > 0%s {\n$fuel = $fuel - 1\n%s}"
          .formatted(input, also, body);
    }
    String head = input + (guard.isEmpty() ? "" : " when " + guard);
    if (pdu && saves && random.nextInt(3) == 0) {
      return "save " + head;
    }
    return random.nextInt(8) == 0 ? "ignore " + head : "on " + head + " {\n" + body + "}";
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
