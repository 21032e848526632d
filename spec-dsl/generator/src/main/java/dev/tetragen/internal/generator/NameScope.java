package dev.tetragen.internal.generator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Hands out distinct names in one scope of a target language. A taken name gets a {@code _}. */
public final class NameScope {
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  private final Predicate<String> reserved;
  private final UnaryOperator<String> fold;
  private final Set<String> taken = new HashSet<>();

  private NameScope(Predicate<String> reserved, UnaryOperator<String> fold) {
    this.reserved = reserved;
    this.fold = fold;
  }

  public static NameScope avoiding(Predicate<String> reserved) {
    return new NameScope(reserved, name -> name);
  }

  /** For names that become files, which some file systems tell apart by more than case. */
  public static NameScope ignoringCase(Predicate<String> reserved) {
    return new NameScope(reserved, name -> name.toLowerCase(Locale.ROOT));
  }

  /** Returns a scope inside this one: it avoids these names, and adds none to them. */
  public NameScope inner() {
    return new NameScope(name -> !isFree(name), fold);
  }

  public boolean isFree(String name) {
    return !reserved.test(name) && !taken.contains(fold.apply(name));
  }

  public String take(String wanted) {
    String name = wanted;
    while (!isFree(name)) {
      name += "_";
    }
    taken.add(fold.apply(name));
    return name;
  }

  /** Returns {@code stem}, or else that with the first free number from 2. */
  public String numbered(String stem) {
    String name = stem;
    for (int number = 2; !isFree(name); number++) {
      name = stem + number;
    }
    return take(name);
  }

  /**
   * Takes several names. Those that need no change go first, so that a renamed one displaces none.
   */
  public Map<String, String> takeAll(List<String> names, UnaryOperator<String> style) {
    Map<String, String> result = new HashMap<>();
    for (String name : names) {
      if (style.apply(name).equals(name) && isFree(name)) {
        result.put(name, take(name));
      }
    }
    names.forEach(name -> result.computeIfAbsent(name, key -> take(style.apply(key))));
    return result;
  }

  public static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  /** {@code Call} gives {@code call}, and {@code SSI} gives {@code ssi}. */
  public static String uncapitalized(String name) {
    String first = WORD_START.split(name, 2)[0];
    return first.toLowerCase(Locale.ROOT) + name.substring(first.length());
  }

  /** {@code NotAuthorized} gives {@code NOT_AUTHORIZED}. */
  public static String constant(String name) {
    return WORD_START.matcher(name).replaceAll("_").toUpperCase(Locale.ROOT);
  }
}
