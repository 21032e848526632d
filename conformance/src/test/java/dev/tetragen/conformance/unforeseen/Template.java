package dev.tetragen.conformance.unforeseen;

import static java.util.stream.Collectors.joining;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.generator.Resources;
import dev.tetragen.internal.language.model.Model;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Two specs with every kind of thing that has a name, written {@code $role_slot}, and every place
 * for notes, written {@code §}. Roles of one slot lie in different scopes, so they may share a
 * name.
 */
final class Template {
  record Role(String name, int slot) {
    private static Role of(MatchResult match) {
      return new Role(match.group(1), Integer.parseInt(match.group(2)));
    }

    String plain() {
      return "my" + name;
    }
  }

  private static final String TEXT = Resources.text(Template.class, "/unforeseen/template.txt");
  private static final Pattern ROLE = Pattern.compile("\\$([a-zA-Z]+)_(\\d+)");

  static final List<Role> ROLES = ROLE.matcher(TEXT).results().map(Role::of).distinct().toList();

  private Template() {}

  /** Returns the files of one copy. Copies with different numbers can be compiled together. */
  static List<String> copy(int number, Function<Role, String> names, String notes) {
    String named =
        ROLE.matcher(TEXT.replace("#", String.valueOf(number)))
            .replaceAll(match -> names.apply(Role.of(match)));
    return Pattern.compile("(?m)^----\n")
        .splitAsStream(named)
        .map(file -> file.replace("§", notes))
        .toList();
  }

  /** Returns notes that say {@code text} in every way that the language has. */
  static String notes(String text) {
    String quoted = '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    return List.of("ref", "erratum", "provisional").stream()
        .map(kind -> "@" + kind + "(" + quoted + ")\n")
        .collect(joining("", "/// " + text + "\n///\n///" + text + "\n", ""));
  }

  static Model model(List<String> files) {
    return Specs.of(files.toArray(String[]::new));
  }
}
