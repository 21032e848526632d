package dev.tetragen.internal.language.mutant;

import dev.tetragen.internal.language.source.Position;

/**
 * A {@code @survives} annotation, which puts a survivor on record. It is no part of the model, so
 * no back end sees it.
 *
 * @param text the mutant's change, a colon, and the reason
 */
public record Excuse(Host host, Position position, String text) {
  public static final String KEYWORD = "survives";

  private static final String PLACEHOLDER = "<reason>";

  /** Returns the annotation that records {@code mutant}, once a reason is filled in. */
  public static String template(Mutant mutant) {
    String escaped = mutant.change().replace("\\", "\\\\").replace("\"", "\\\"");
    return "@" + KEYWORD + "(\"" + escaped + ": " + PLACEHOLDER + "\")";
  }

  /** Returns whether {@code text} has a change and a reason. */
  public static boolean isComplete(String text) {
    int colon = colonIn(text);
    String reason = text.substring(colon + 1).strip();
    return colon > 0 && !reason.isEmpty() && !reason.equals(PLACEHOLDER);
  }

  /** A change has a colon only between backquotes. */
  private static int colonIn(String text) {
    boolean quoted = false;
    for (int index = 0; index < text.length(); index++) {
      quoted ^= text.charAt(index) == '`';
      if (!quoted && text.charAt(index) == ':') {
        return index;
      }
    }
    return -1;
  }

  public String change() {
    return text.substring(0, colonIn(text)).strip();
  }

  public String reason() {
    return text.substring(colonIn(text) + 1).strip();
  }

  public boolean covers(Mutant mutant) {
    return host.equals(mutant.host()) && change().equals(mutant.change());
  }
}
