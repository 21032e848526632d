package dev.tetragen.conformance.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** Replaces each {@code $word} of a spec with a name that some back end has a use for. */
final class AwkwardNames {
  private static final Pattern WORD = Pattern.compile("\\$(\\w+)");
  private static final List<String> NAMES =
      List.of(
          """
          class int new this super switch case default final void null return while package record
          var yield enum java dev probes random Object String Integer List Set Map Optional OptionalInt
          Override Duration Consumer Objects SuppressWarnings State Port Timer Trigger Machine Handling
          Message Values Checks Clock Observer Pending Builder Bits state stop observe dispatch moveTo
          timer trigger isStopped clock port input message peer listener sent accept emit takes deliver
          toString hashCode equals wait notify getClass clone code value values of encode decode
          IF THEN ELSE LET IN CASE OTHER CHOOSE DOMAIN EXCEPT UNCHANGED ENABLED TRUE FALSE BOOLEAN
          MODULE EXTENDS VARIABLE INSTANCE SUBSET UNION STRING INIT NEXT WF_ SF_x WF Nat Int Seq Len
          Append Head Tail Cardinality Print TLC Naturals Sequences Init Next Spec vars fault Fairness
          Settled OutOfRange Full Fired RemoveAt ItemsOf Ascending Without Total Trace Survey Known
          arg key idx each acc queue queue2 taken items item part next init len full Fault Arg Idx
          Queue Taken a_b aB AB A_B x X x_ X_ start system process signal pdu capacity lossy to at most
          """
              .strip()
              .split("\\s+"));

  private AwkwardNames() {}

  /** Gives about {@code percent} in a hundred of the words an awkward name. */
  static String apply(String spec, Random random, int percent) {
    List<String> free = new ArrayList<>(NAMES);
    Collections.shuffle(free, random);
    Map<String, String> chosen = new HashMap<>();
    return WORD.matcher(spec)
        .replaceAll(
            word ->
                chosen.computeIfAbsent(
                    word.group(1),
                    plain -> random.nextInt(100) < percent ? free.remove(0) : plain + "1"));
  }
}
