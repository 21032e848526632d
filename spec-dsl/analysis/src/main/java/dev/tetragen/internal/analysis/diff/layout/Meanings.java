package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Compares what two rows say. A name may be replaced by a new one, but not move or vanish. */
final class Meanings {
  private Meanings() {}

  static int differ(NumberNode sent, NumberNode received) {
    Bdd bdd = sent.bdd;
    int otherNumber = sent.value().differsFrom(received.value());
    if (sent.names.isEmpty() || received.names.isEmpty()) {
      return otherNumber;
    }
    Map<String, BigInteger> codes = new HashMap<>();
    received.names.get().forEach((code, name) -> codes.put(name, code));
    int renamed = received.value().isIn(newlyNamed(sent, received));
    int differs = otherNumber;
    for (Map.Entry<BigInteger, String> entry : sent.names.get().entrySet()) {
      BigInteger code = codes.get(entry.getValue());
      if (!entry.getKey().equals(code)) {
        int same = code == null ? renamed : received.value().is(code);
        differs = bdd.choose(sent.value().is(entry.getKey()), bdd.not(same), differs);
      }
    }
    return differs;
  }

  /** Returns the numbers whose names only the receiver has. */
  static Ranges newlyNamed(NumberNode sent, NumberNode received) {
    Set<String> known = new HashSet<>(sent.names.orElse(Map.of()).values());
    return Ranges.of(
        received.names.orElse(Map.of()).entrySet().stream()
            .filter(entry -> !known.contains(entry.getValue()))
            .map(Map.Entry::getKey)
            .toList());
  }
}
