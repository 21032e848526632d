package dev.tetragen.internal.editor.format;

import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.parse.Lexeme.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Works out how many levels each line is indented. */
final class Indentation {
  /** The file, or a bracket that is open. */
  private static final class Frame {
    /** The level of the closing bracket. */
    final int level;

    final boolean ofItems;

    /** Parentheses around one value: their lines are not arguments that could go on. */
    final boolean grouping;

    /** The lines on which the present item has gone on. */
    final List<Integer> continued = new ArrayList<>();

    /** The level of the line on which the present item or argument began. */
    int itemLevel;

    Frame(int level, boolean ofItems, boolean grouping) {
      this.level = level;
      this.ofItems = ofItems;
      this.grouping = grouping;
      this.itemLevel = level;
    }
  }

  private final List<LexemeLine> lines;
  private final int[] levels;
  private final Deque<Frame> frames = new ArrayDeque<>(List.of(new Frame(-1, true, false)));
  private boolean afterSeparator;
  private boolean afterBlock;

  private Indentation(List<LexemeLine> lines) {
    this.lines = lines;
    this.levels = new int[lines.size()];
  }

  static int[] of(List<LexemeLine> lines) {
    Indentation indentation = new Indentation(lines);
    for (int index = 0; index < lines.size(); index++) {
      if (!lines.get(index).first().isComment()) {
        indentation.indent(index);
      }
    }
    indentation.indentComments();
    return indentation.levels;
  }

  private void indent(int index) {
    Frame frame = frames.getFirst();
    Lexeme first = lines.get(index).first();
    if (first.closes()) {
      levels[index] = frame.level;
    } else if (starts(first, frame) || frame.grouping) {
      levels[index] = frame.level + 1;
    } else if (first.has(Role.BLOCK) || afterBlock) {
      levels[index] = frame.itemLevel;
    } else {
      levels[index] = frame.itemLevel + 1;
      frame.continued.add(index);
    }
    lines.get(index).lexemes().stream()
        .filter(lexeme -> !lexeme.isComment())
        .forEach(lexeme -> pass(lexeme, index));
  }

  private boolean starts(Lexeme lexeme, Frame frame) {
    return frame.ofItems ? lexeme.has(Role.ITEM) : afterSeparator;
  }

  private void pass(Lexeme lexeme, int index) {
    Frame frame = frames.getFirst();
    if (starts(lexeme, frame)) {
      frame.itemLevel = levels[index];
      frame.continued.clear();
    }
    if (lexeme.closes()) {
      frames.pop();
    } else if (lexeme.has(Role.BLOCK)) {
      setApartFromBody(frame, lexeme, index);
      frames.push(new Frame(frame.itemLevel, true, false));
    } else if (lexeme.opens()) {
      frames.push(new Frame(levels[index], false, lexeme.is("(") && lexeme.has(Role.OPERAND)));
    }
    afterSeparator = lexeme.opens() || lexeme.is(",");
    afterBlock = lexeme.closes() && lexeme.has(Role.BLOCK);
  }

  /** A heading that goes on would look like the first line of its block, so it moves further in. */
  private void setApartFromBody(Frame frame, Lexeme brace, int index) {
    if (!frame.continued.isEmpty()) {
      int last = lines.get(index).first().equals(brace) ? index - 1 : index;
      for (int line = frame.continued.get(0); line <= last; line++) {
        levels[line]++;
      }
      frame.continued.clear();
    }
  }

  /** A comment stands with the line below it, but inside a bracket that closes there. */
  private void indentComments() {
    int below = 0;
    for (int index = lines.size() - 1; index >= 0; index--) {
      Lexeme first = lines.get(index).first();
      if (first.isComment()) {
        levels[index] = below;
      } else {
        below = levels[index] + (first.closes() ? 1 : 0);
      }
    }
  }
}
