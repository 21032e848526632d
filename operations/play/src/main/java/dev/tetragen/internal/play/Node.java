package dev.tetragen.internal.play;

import dev.tetragen.internal.language.source.Spelling;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A JSON value that knows its place, so that each complaint can name it. */
record Node(String path, Object value) {
  static final int LARGEST_SSI = 0xFFFFFF;

  IllegalArgumentException fault(String complaint) {
    return new IllegalArgumentException(path.isEmpty() ? complaint : path + ": " + complaint);
  }

  /** Makes a change that this value asks for, and names the value if that is refused. */
  void asks(Runnable change) {
    try {
      change.run();
    } catch (IllegalArgumentException refused) {
      throw fault(String.valueOf(refused.getMessage()));
    }
  }

  List<String> keys() {
    return object().keySet().stream().map(String::valueOf).toList();
  }

  /** Refuses any other key: one that is misspelt must not be passed over. */
  Node only(String... known) {
    List<String> names = List.of(known);
    for (String key : keys()) {
      if (!names.contains(key)) {
        throw fault("there is no key '" + key + "'" + Spelling.suggest(key, names));
      }
    }
    return this;
  }

  Optional<Node> find(String key) {
    return Optional.ofNullable(object().get(key))
        .map(child -> new Node(path.isEmpty() ? key : path + "." + key, child));
  }

  Node get(String key) {
    return find(key).orElseThrow(() -> fault("'" + key + "' is missing"));
  }

  /** Returns the items of the list under a key, and none if the key is missing. */
  List<Node> itemsOf(String key) {
    return find(key).map(Node::items).orElse(List.of());
  }

  List<Node> items() {
    if (!(value instanceof List<?> items)) {
      throw fault("must be an array");
    }
    return IntStream.range(0, items.size())
        .mapToObj(index -> new Node(path + "[" + index + "]", items.get(index)))
        .toList();
  }

  String text() {
    if (!(value instanceof String text)) {
      throw fault("must be a string");
    }
    return text;
  }

  int number(int least, int most) {
    if (!(value instanceof BigInteger number
        && number.bitLength() < Integer.SIZE
        && number.intValue() >= least
        && number.intValue() <= most)) {
      throw fault("must be a whole number from " + least + " to " + most);
    }
    return number.intValue();
  }

  int ssi() {
    return number(1, LARGEST_SSI);
  }

  <E extends Enum<E>> E oneOf(E[] constants) {
    return Arrays.stream(constants)
        .filter(constant -> constant.name().equals(value))
        .findFirst()
        .orElseThrow(() -> fault("must be one of " + Arrays.toString(constants)));
  }

  private Map<?, ?> object() {
    if (!(value instanceof Map<?, ?> object)) {
      throw fault("must be an object");
    }
    return object;
  }
}
