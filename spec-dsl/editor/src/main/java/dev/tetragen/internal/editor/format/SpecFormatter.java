package dev.tetragen.internal.editor.format;

import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.parse.Lexemes;
import dev.tetragen.internal.language.parse.SpecParser;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.RawText;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Formats the text of one spec. */
public final class SpecFormatter {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String INDENT = "  ";
  private static final int REMARK_GAP = 2;

  private SpecFormatter() {}

  /**
   * Returns the text formatted, with the line ends and byte-order mark that it has; or reports why
   * it does not parse.
   */
  public static Optional<String> format(String path, String text, Diagnostics diagnostics) {
    SourceFile file = new SourceFile(path, text);
    Diagnostics own = new Diagnostics();
    SpecParser.parse(file, own);
    if (own.hasErrors()) {
      own.sorted()
          .forEach(each -> diagnostics.report(each.code(), each.position(), each.message()));
      return Optional.empty();
    }
    return Optional.of(print(LexemeLine.split(Lexemes.of(file)), new RawText(text)));
  }

  private static String print(List<LexemeLine> lines, RawText raw) {
    Columns columns = new Columns(lines);
    List<String> code = code(lines, columns.afterFirstWord(), raw);
    int[] padding = columns.beforeComment(code);
    StringBuilder out = new StringBuilder();
    out.append(raw.text().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "");
    for (int index = 0; index < lines.size(); index++) {
      LexemeLine line = lines.get(index);
      // One blank line stays: it parts documentation from the item below.
      if (line.afterBlank()) {
        out.append(raw.lineEnd(lines.get(index - 1).number()));
      }
      out.append(code.get(index));
      if (line.remark().isPresent()) {
        out.append(" ".repeat(padding[index] + REMARK_GAP));
        out.append(spelling(line.remark().get(), raw));
      }
      out.append(raw.lineEnd(line.number()));
    }
    return out.toString();
  }

  /** Returns each line up to the comment at its end. */
  private static List<String> code(List<LexemeLine> lines, int[] padding, RawText raw) {
    int[] levels = Indentation.of(lines);
    List<String> code = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      List<Lexeme> lexemes = lines.get(index).withoutRemark();
      StringBuilder text = new StringBuilder(INDENT.repeat(levels[index]));
      text.append(spelling(lexemes.get(0), raw)).append(" ".repeat(padding[index]));
      for (int next = 1; next < lexemes.size(); next++) {
        text.append(Spacing.between(lexemes.get(next - 1), lexemes.get(next)));
        text.append(spelling(lexemes.get(next), raw));
      }
      code.add(text.toString());
    }
    return code;
  }

  /** The parser reads a no-break space as a plain one, but in prose it is the author's choice. */
  private static String spelling(Lexeme lexeme, RawText raw) {
    return lexeme.isComment() || lexeme.kind() == Lexeme.Kind.STRING
        ? raw.at(lexeme.position())
        : lexeme.text();
  }
}
