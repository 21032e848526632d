package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Builds a Javadoc comment in which a spec's words stay text. */
final class Javadoc {
  private final List<String> paragraphs = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();

  Javadoc(Notes notes) {
    StringJoiner paragraph = new StringJoiner("\n");
    for (String line : notes.documentation()) {
      if (line.isBlank()) {
        add(paragraph.toString());
        paragraph = new StringJoiner("\n");
      } else {
        paragraph.add(markUp(line));
      }
    }
    add(paragraph.toString());
    for (Notes.Annotation annotation : notes.annotations()) {
      add(label(annotation.kind()) + markUp(annotation.text()));
    }
  }

  private static String label(Notes.Kind kind) {
    return switch (kind) {
      case REF -> "Source: ";
      case ERRATUM -> "<b>Erratum:</b> ";
      case PROVISIONAL -> "<b>Provisional:</b> ";
    };
  }

  /** Adds a paragraph that is markup already. */
  Javadoc add(String markup) {
    if (!markup.isEmpty()) {
      paragraphs.add(markup);
    }
    return this;
  }

  /** Adds what a spec says of a part that has no declaration of its own in Java. */
  Javadoc about(String part, Notes notes) {
    String warnings = new Javadoc(notes.warnings()).inline();
    return warnings.isEmpty() ? this : add(part + ": " + warnings);
  }

  Javadoc rule(FieldRule rule) {
    String label = rule.required() ? "Required: " : "Advised: ";
    return add(
        (label
                + code(rule.condition())
                + ". "
                + markUp(rule.message())
                + "\n"
                + new Javadoc(rule.notes()).inline())
            .strip());
  }

  Javadoc parameter(String name, Notes notes, String facts) {
    tags.add(
        "@param " + name + " " + new Javadoc(notes).add(facts).inline().replace("\n", "\n    "));
    return this;
  }

  private String inline() {
    return String.join("\n", paragraphs);
  }

  CodeBlock build() {
    String text = String.join("\n\n<p>", paragraphs);
    String all =
        tags.isEmpty() ? text : (text.isEmpty() ? "" : text + "\n\n") + String.join("\n", tags);
    return all.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L\n", all);
  }

  /** Returns an expression as code. Only its text literals can hold what Javadoc would obey. */
  static String code(Expr expr) {
    String text = ExprText.of(expr);
    return expr.walk().anyMatch(part -> Texts.asText(part.type()).isPresent())
        ? "<code>" + markUp(text.replace('`', '\'')) + "</code>"
        : "{@code " + text + "}";
  }

  /** Backquotes become code. The output is ASCII, so it compiles in any source encoding. */
  private static String markUp(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints().forEach(character -> escaped.append(escape(character)));
    return escaped
        .toString()
        .replace("*/", "*&#47;")
        .replaceAll("`( *[^` ][^`]*)`", "<code>$1</code>");
  }

  /** javadoc refuses to refer to these. */
  private static boolean isNoCharacter(int code) {
    return (code & 0xFFFE) == 0xFFFE
        || (code >= 0xFDD0 && code <= 0xFDEF)
        || Character.getType(code) == Character.SURROGATE;
  }

  private static String escape(int character) {
    return switch (character) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '@', '\\' -> "&#" + character + ";";
      default ->
          Character.isISOControl(character) || isNoCharacter(character)
              ? " "
              : character > '~' ? "&#" + character + ";" : Character.toString(character);
    };
  }
}
