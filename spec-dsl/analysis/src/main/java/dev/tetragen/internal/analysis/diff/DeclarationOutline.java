package dev.tetragen.internal.analysis.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The items of a declaration as text, each under a key such as "field area". It tells what was
 * edited; what that does to the bits is decided elsewhere.
 */
final class DeclarationOutline {
  private final Map<String, String> items = new LinkedHashMap<>();

  /** Lists of keys whose order matters, each under a name for that list. */
  private final Map<String, List<String>> orders = new LinkedHashMap<>();

  /** Adds an item, and returns its key: a repeated one gets a number. */
  String put(String key, Object text) {
    String free = key;
    for (int number = 2; items.containsKey(free); number++) {
      free = key + " #" + number;
    }
    items.put(free, text.toString());
    return free;
  }

  void putInOrder(String list, String key, Object text) {
    orders.computeIfAbsent(list, name -> new ArrayList<>()).add(put(key, text));
  }

  boolean isSameAs(DeclarationOutline other) {
    return items.equals(other.items) && orders.equals(other.orders);
  }

  List<String> editsTo(DeclarationOutline after) {
    List<String> edits = new ArrayList<>();
    List<String> added = new ArrayList<>(after.items.keySet());
    added.removeIf(items::containsKey);
    items.forEach(
        (key, text) -> {
          String now = after.items.get(key);
          if (now == null) {
            Optional<String> heir =
                added.stream().filter(other -> isRenamed(key, other, after)).findFirst();
            heir.ifPresent(added::remove);
            edits.add(
                heir.map(other -> "renames " + key + " to " + other.substring(kind(other).length()))
                    .orElse("removes " + key));
          } else if (!now.equals(text)) {
            edits.add("changes " + key + change(text, now));
          }
        });
    for (String key : added) {
      String text = requireNonNull(after.items.get(key));
      edits.add("adds " + key + (text.isEmpty() ? "" : ": " + inOneLine(text)));
    }
    orders.forEach(
        (list, keys) -> {
          List<String> now = after.orders.getOrDefault(list, List.of());
          if (!keys.stream()
              .filter(now::contains)
              .toList()
              .equals(now.stream().filter(keys::contains).toList())) {
            edits.add("reorders " + list);
          }
        });
    return edits;
  }

  /** An item with no text, such as a state, has nothing to be known by. Nor has a rule a name. */
  private boolean isRenamed(String key, String other, DeclarationOutline after) {
    String text = requireNonNull(items.get(key));
    return !text.isEmpty()
        && text.equals(after.items.get(other))
        && kind(key).equals(kind(other))
        && key.indexOf(' ') == key.lastIndexOf(' ')
        && other.indexOf(' ') == other.lastIndexOf(' ')
        && !kind(key).isEmpty();
  }

  private static String kind(String key) {
    return key.substring(0, key.indexOf(' ') + 1);
  }

  /** Of a text with several lines, shows those between the first and the last that differ. */
  private static String change(String before, String after) {
    List<String> was = new ArrayList<>(before.lines().toList());
    List<String> now = new ArrayList<>(after.lines().toList());
    for (int end = 0; end < 2; end++) {
      while (!was.isEmpty() && !now.isEmpty() && was.get(0).equals(now.get(0))) {
        was.remove(0);
        now.remove(0);
      }
      Collections.reverse(was);
      Collections.reverse(now);
    }
    String removed = "'" + inOneLine(String.join("\n", was)) + "'";
    String added = "'" + inOneLine(String.join("\n", now)) + "'";
    if (was.isEmpty() || now.isEmpty()) {
      return was.isEmpty() ? " by adding " + added : " by removing " + removed;
    }
    return " from " + removed + " to " + added;
  }

  private static String inOneLine(String text) {
    return text.replace("{\n", "{ ").replace("\n}", " }").replace("\n", ", ");
  }
}
