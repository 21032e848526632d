package dev.tetragen.internal.checker.tlc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A state of the model, in a form in which equal states are equal however TLC prints them. */
public record TlcState(Map<String, Object> variables) {
  private static final Pattern TOKEN =
      Pattern.compile("\\s*(<<|>>|\\|->|:>|@@|\\.\\.|/\\\\|\"[^\"]*\"|-?\\w+|\\S)");

  /** Reads a conjunction such as {@code /\ x = 1 /\ y = <<>>}. */
  public static TlcState parse(String text) {
    Reader reader = new Reader(text);
    Map<String, Object> variables = new HashMap<>();
    while (!reader.tokens.isEmpty()) {
      reader.skip("/\\");
      String name = reader.next();
      reader.expect("=");
      variables.put(name, reader.value());
    }
    return new TlcState(variables);
  }

  /** Reads each variable's value from its TLA+. */
  public static TlcState of(Map<String, String> values) {
    Map<String, Object> variables = new HashMap<>();
    values.forEach((name, text) -> variables.put(name, new Reader(text).value()));
    return new TlcState(variables);
  }

  /** Sequences, records and functions all become maps, as they are one thing in TLA+. */
  private static final class Reader {
    private final Deque<String> tokens = new ArrayDeque<>();

    Reader(String text) {
      for (Matcher token = TOKEN.matcher(text); token.find(); ) {
        tokens.add(token.group(1));
      }
    }

    String next() {
      if (tokens.isEmpty()) {
        throw new NoVerdict("TLC printed a state that is cut short");
      }
      return tokens.remove();
    }

    boolean skip(String token) {
      return token.equals(tokens.peek()) && tokens.poll() != null;
    }

    void expect(String token) {
      if (!skip(token)) {
        throw new NoVerdict(
            "TLC printed a state with '" + next() + "' in place of '" + token + "'");
      }
    }

    Object value() {
      String first = next();
      Map<Object, Object> function = new HashMap<>();
      switch (first) {
        case "<<" ->
            items(">>", ",", () -> function.put(String.valueOf(function.size() + 1), value()));
        case "[" -> items("]", ",", () -> entry(function, '"' + next() + '"', "|->"));
        case "(" -> items(")", "@@", () -> entry(function, value(), ":>"));
        case "{" -> {
          Set<Object> set = new HashSet<>();
          items("}", ",", () -> set.add(value()));
          return set;
        }
        default -> {
          return first;
        }
      }
      return function;
    }

    private void entry(Map<Object, Object> function, Object key, String arrow) {
      expect(arrow);
      function.put(key, value());
    }

    private void items(String end, String separator, Runnable item) {
      if (!skip(end)) {
        do {
          item.run();
        } while (skip(separator));
        expect(end);
      }
    }
  }
}
