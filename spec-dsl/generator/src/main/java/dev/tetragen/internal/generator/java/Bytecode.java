package dev.tetragen.internal.generator.java;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Estimates from above, token by token, what javac makes of the code of one class. */
final class Bytecode {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<text>\"(?:[^\"\\\\]++|\\\\.)*+\")"
              + "|(?<number>\\d\\w*+)"
              + "|(?<name>\\w++(?:\\.\\w++)*+)(?<call>\\()?"
              + "|&&|\\|\\||->|>>>|<<|[<>=!]=|\\S");
  private static final Pattern CLASS_PREFIX = Pattern.compile("^(?:\\w+\\.)*[A-Z]\\w*\\.");
  private static final Set<String> FREE =
      Set.of("if", "int", "long", "boolean", "final", ";", "{", "}", "=", ":", ".", "::");
  private static final Set<String> TESTS =
      Set.of("==", "!=", "<", "<=", ">", ">=", "&&", "||", "?", "else");

  /** Beyond this many, the arguments of {@code List.of} go into an array. */
  private static final int PLAIN_ARGUMENTS = 10;

  /** A member takes a reference, a name with a type, and the text of the name. */
  private static final int ENTRIES_OF_A_MEMBER = 3;

  /** Where a jump no longer fits two bytes, javac widens every jump of the method. */
  private static final int FAR = Short.MAX_VALUE;

  private final Set<String> constants = new HashSet<>();
  private int longestText;

  /** Returns the bytes of a method with this code, and notes the constants that it needs. */
  int bytesOf(String code) {
    int bytes = 0;
    int tests = 0;
    int longestBlock = 0;
    Deque<Integer> commas = new ArrayDeque<>();
    Deque<Integer> blocks = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(code); token.find(); ) {
      String text = token.group();
      if (text.endsWith("(")) {
        commas.push(0);
      }
      if (TESTS.contains(text)) {
        tests++;
        bytes += 4;
      } else if (text.equals(",") && !commas.isEmpty()) {
        commas.push(commas.pop() + 1);
      } else if (text.equals(")") && !commas.isEmpty()) {
        int count = commas.pop();
        bytes += count < PLAIN_ARGUMENTS ? count : 8 * count;
      } else if (text.equals("{")) {
        blocks.push(bytes);
      } else if (text.equals("}") && !blocks.isEmpty()) {
        longestBlock = Math.max(longestBlock, bytes - blocks.pop());
      } else if (!FREE.contains(text) && !text.equals("(")) {
        bytes += bytesOf(token);
      }
    }
    return longestBlock > FAR ? bytes + 5 * tests : bytes;
  }

  private int bytesOf(Matcher token) {
    if (token.group("text") != null || token.group("number") != null) {
      longestText = Math.max(longestText, token.end() - token.start());
      constants.add(token.group());
      return 3;
    }
    String name = token.group("name");
    if (name == null) {
      return 2;
    }
    constants.add(name);
    return switch (name) {
      case "return", "throw", "true", "false", "null" -> 1;
      case "case" -> 5;
      case "for" -> 30;
      default -> {
        String members = CLASS_PREFIX.matcher(name).replaceFirst("");
        int steps = members.split("\\.", -1).length;
        // A call may need a cast or a box as well.
        yield 4 * steps + (token.group("call") == null ? 0 : 3);
      }
    };
  }

  void declare(String name) {
    constants.add(name);
  }

  int constantPoolEntries() {
    return ENTRIES_OF_A_MEMBER * constants.size();
  }

  int longestText() {
    return longestText;
  }
}
