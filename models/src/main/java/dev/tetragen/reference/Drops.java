package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import tetra.network.Dropped;

/** Says in words why an input has changed nothing. */
final class Drops {
  private Drops() {}

  /** Returns a PDU, or tells {@code onMalformed} what is wrong with its bits. */
  static <T> Optional<T> decode(
      Bits bits, Function<Bits, T> decoder, Consumer<String> onMalformed) {
    try {
      return Optional.of(decoder.apply(bits));
    } catch (DecodeException malformed) {
      onMalformed.accept(String.valueOf(malformed.getMessage()));
      return Optional.empty();
    }
  }

  /** Returns words such as "user 7, call 12: user is not in call". */
  static String reasonOf(Dropped drop) {
    StringJoiner about = new StringJoiner(", ", "", ": ").setEmptyValue("");
    drop.peer().ifPresent(peer -> about.add("from " + peer));
    drop.user().ifPresent(user -> about.add("user " + user));
    drop.call().ifPresent(call -> about.add("call " + call));
    return about + drop.cause().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
