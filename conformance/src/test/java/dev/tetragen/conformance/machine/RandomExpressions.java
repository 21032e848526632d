package dev.tetragen.conformance.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes well-typed expressions at random. A {@code $word} stands for a name chosen later. */
final class RandomExpressions {
  /** The types of {@link RandomSystem}, each with a constant. */
  enum Sort {
    NUMBER("u2", "1"),
    WIDE("u40", "2"),
    TRUTH("bool", "false"),
    COLOUR("$Colour", "$Colour.$Green"),
    MODE("$Mode", "$Mode.$Fast"),
    SHAPE("$Shape", "$Shape.$Line($length: 1)"),
    ANY("$Any", "$Plain($number: 0, $colour: $Red)"),
    BITS("bits", "\"01\""),
    MAYBE("u2?", "none"),
    MAYBE_SHAPE("$Shape?", "none"),
    SET("set(2) of u2", "{2}"),
    MODES("set(2) of $Mode", "{}"),
    LIST("u2[] at most 3", "[3, 0]"),
    MAP("map(2) of u2 to $Shape", "{}"),
    TALLY("map(2) of $Colour to u2", "{}");

    final String type;
    final String constant;

    Sort(String type, String constant) {
      this.type = type;
      this.constant = constant;
    }
  }

  // In a form, <SORT> is any expression, and <sort> is a name in scope. Forms after "!" may be out
  // of range, which a guard must not be; those with "?" call a hook.
  private static final Map<Sort, String> FORMS =
      Map.ofEntries(
          Map.entry(
              Sort.NUMBER,
              """
              0; 1; 2; 3; size(<set>); size(<list>); size(<map>); <list>[<NUMBER>]; <list>[<number> - 1]
              <tally>[<COLOUR>]; <shape>.$Line.$length; <maybe_shape>.$Box.$side; <any>.$Plain.$number
              (if <TRUTH> then <NUMBER> else <NUMBER>); (if <maybe> != none then <maybe> + 0 else 2)
              ?$pick(); !(<number> + <NUMBER>); !(<number> - <NUMBER>); !(<wide> - 1)
              """),
          Map.entry(Sort.WIDE, "<NUMBER>; 3; !(<wide> + <NUMBER>); !(<wide> - <NUMBER>)"),
          Map.entry(
              Sort.TRUTH,
              """
              true; (not <TRUTH>); (<TRUTH> and <TRUTH>); (<TRUTH> or <TRUTH>); (<TRUTH> implies <TRUTH>)
              (<TRUTH> and <TRUTH>); (<TRUTH> or <TRUTH>); (<truth> == <TRUTH>)
              (<number> * 3 / 2 < <NUMBER> * 3 / 2 % 5)
              (<NUMBER> >= <NUMBER>); (<NUMBER> != <NUMBER>); (<number> - <NUMBER> <= 0); (<wide> > <NUMBER>)
              (<NUMBER> in 1..2); (<number> in {0, 2..3}); (<NUMBER> in <set>); (<NUMBER> in <list>)
              (<NUMBER> in <map>); (<MODE> in <modes>); (<COLOUR> in <tally>); (<colour> == <COLOUR>)
              (<mode> != <MODE>); (<colour> in {$Red, $Blue}); (<shape> is $Line); (<any> is $Counted)
              (<maybe> == none); (<maybe> != <NUMBER>); (<maybe> == <maybe>); (<maybe> > 0)
              (<maybe_shape> is $Box); (<maybe_shape> == <shape>); (<shape> == <SHAPE>); <shape>.$Box.$tall
              (<map>[<NUMBER>] is $Dot); (<set> == {1, 2}); (<list> != <list>); (<map> == <map>)
              (<bits> == <BITS>); (<any> == <any>); (<any>.$Counted.$extra != 1)
              (if <TRUTH> then <TRUTH> else <TRUTH>); ?$allowed($who: <number>); ?$allowed($who: 1)
              (some $each in <list>: $each > <number>); (all $each in <set>: some $inner in <list>: $inner >= $each)
              (all $each in <map>: <map>[$each] is $Dot); (some $each in <any>.$more: $each == <maybe>)
              (all $each in 0..1: <list>[$each] < 3); (some $each in <modes>: $each != <mode>); $has(<list>)
              ?(<TRUTH> and $has($items: <list>, $wanted: $pick())); ?$usual($who: <number>); ?($fixed($who: 3) == <maybe>)
              ?(<TRUTH> and $allowed($who: 2)); ?(<TRUTH> or $pick() == 1)
              """),
          Map.entry(
              Sort.COLOUR,
              "$Colour.$Red; $Colour.$Blue; <any>.$Plain.$colour; ?$paint($like: <shape>)"),
          Map.entry(Sort.MODE, "$Mode.$Slow; $Unnamed; (if <TRUTH> then <MODE> else $Mode.$Fast)"),
          Map.entry(
              Sort.SHAPE,
              """
              $Shape.$Dot; $Shape.$Box($tall: true, $side: 1); $Shape.$Box($tall: false); <map>[<NUMBER>]
              (if <TRUTH> then <SHAPE> else <SHAPE>); !$Shape.$Line($length: <number>)
              !$Shape.$Box($tall: <truth>, $side: if <TRUTH> then 0 else none)
              """),
          Map.entry(Sort.ANY, "!<plain>; !<counted>; !<sized>"),
          Map.entry(Sort.BITS, "\"\"; \"1\"; \"0110\""),
          Map.entry(
              Sort.MAYBE,
              "none; <NUMBER>; (if <TRUTH> then <NUMBER> else none); <any>.$note; <shape>.$side;"
                  + " ?$find(); ?$fixed($who: <number>)"),
          Map.entry(Sort.MAYBE_SHAPE, "none; <SHAPE>; <any>.$Sized.$tag"),
          Map.entry(
              Sort.SET,
              "{}; {<NUMBER>, <NUMBER>}; (<set> - {<NUMBER>}); !(<set> + {<NUMBER>}); !(<set> +"
                  + " <set>)"),
          Map.entry(Sort.MODES, "{<MODE>, <MODE>}; (<modes> - <modes>); !(<modes> + {<MODE>})"),
          Map.entry(
              Sort.LIST,
              "[]; [<NUMBER>]; [<NUMBER>, <NUMBER>]; !(<list> + [<NUMBER>]); !<any>.$Sized.$body"),
          Map.entry(Sort.MAP, "{}"),
          Map.entry(Sort.TALLY, "{}"));

  private static final Map<String, String> MESSAGES =
      Map.of(
          "plain",
          "$Plain($number: <NUMBER>, $colour: <COLOUR>)",
          "counted",
          """
          $Counted($count: size(<list>), $items: <list>, $extra: <MAYBE>); $Counted($count: 0, $items: [])
          $Counted($count: 1, $items: [<NUMBER>], $extra: <NUMBER>)
          """,
          "sized",
          """
          $Sized($body: <LIST>, $note: <MAYBE>); $Sized($body: [], $tag: <MAYBE_SHAPE>, $more: <LIST>)
          $Sized($body: [1], $inner: $Inner($data: <BITS>, $shape: <SHAPE>))
          """);

  private static final Pattern HOLE = Pattern.compile("<(\\w+)>");

  private final Random random;
  private final Map<Sort, List<String>> scope;
  private final boolean mayFault;
  private final boolean mayAsk;

  RandomExpressions(
      Random random, Map<Sort, List<String>> scope, boolean mayFault, boolean mayAsk) {
    this.random = random;
    this.scope = scope;
    this.mayFault = mayFault;
    this.mayAsk = mayAsk;
  }

  /** Fills the holes of one of the forms, which are parted by semicolons or lines. */
  String fill(String forms, int depth) {
    List<String> usable =
        Arrays.stream(forms.strip().split("; |\n"))
            .filter(
                form -> (mayFault || !form.startsWith("!")) && (mayAsk || !form.startsWith("?")))
            .toList();
    return HOLE.matcher(pick(usable).replaceFirst("^[!?]", ""))
        .replaceAll(hole -> Matcher.quoteReplacement(hole(hole.group(1), depth)));
  }

  private String hole(String name, int depth) {
    if (MESSAGES.containsKey(name)) {
      return fill(MESSAGES.get(name), depth);
    }
    Sort sort = Sort.valueOf(name.toUpperCase(Locale.ROOT));
    boolean named =
        !name.equals(sort.name()) || (sort == Sort.ANY && !mayFault) || random.nextInt(4) == 0;
    return named || depth <= 0 ? pick(scope.get(sort)) : fill(FORMS.get(sort), depth - 1);
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
