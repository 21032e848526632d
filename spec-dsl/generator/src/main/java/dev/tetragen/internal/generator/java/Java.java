package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A Java expression that knows how tightly it binds, so that it gets only the brackets it needs.
 */
record Java(CodeBlock code, Level level, int terms) {
  /** javac recurses along a chain of one operator, so a longer one is bracketed. */
  private static final int LONGEST_CHAIN = 64;

  Java(CodeBlock code, Level level) {
    this(code, level, 1);
  }

  enum Level {
    CONDITIONAL,
    OR,
    AND,
    BITWISE,
    EQUALITY,
    RELATIONAL,
    SHIFT,
    ADDITIVE,
    MULTIPLICATIVE,
    UNARY,
    PRIMARY
  }

  static Java atom(String format, Object... arguments) {
    return new Java(CodeBlock.of(format, arguments), Level.PRIMARY);
  }

  static Java name(String name) {
    return atom("$N", name);
  }

  /** Returns a literal for a spec's own words, in ASCII, so that it compiles in any encoding. */
  static Java string(String text) {
    if (text.chars().allMatch(each -> each >= ' ' && each <= '~')) {
      return atom("$S", text);
    }
    StringBuilder literal = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char each = text.charAt(at);
      if (each < ' ' || each == '"' || each == '\\') {
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) each));
      } else {
        literal.append(
            each > '~' ? String.format(Locale.ROOT, "\\u%04x", (int) each) : String.valueOf(each));
      }
    }
    return atom("\"$L\"", literal);
  }

  static Java create(TypeName type, List<Java> arguments) {
    return atom("new $T($Z$L)", type, list(arguments));
  }

  /** Joins with {@code ||}, as a balanced tree. */
  static Optional<Java> anyOf(List<Java> tests) {
    int half = (tests.size() + 1) / 2;
    return tests.size() <= 1
        ? tests.stream().findFirst()
        : Optional.of(
            anyOf(tests.subList(0, half))
                .orElseThrow()
                .infix("||", anyOf(tests.subList(half, tests.size())).orElseThrow()));
  }

  static CodeBlock list(List<Java> items) {
    return CodeBlock.join(items.stream().map(Java::code).toList(), ",$W");
  }

  CodeBlock atLeast(Level needed) {
    return level.compareTo(needed) < 0 ? CodeBlock.of("($L)", code) : code;
  }

  Java call(String method, Java... arguments) {
    return atom("$L.$N($L)", atLeast(Level.PRIMARY), method, list(List.of(arguments)));
  }

  Java cast(TypeName type) {
    return new Java(CodeBlock.of("($T) $L", type, atLeast(Level.UNARY)), Level.UNARY);
  }

  Java not() {
    return new Java(CodeBlock.of("!$L", atLeast(Level.UNARY)), Level.UNARY);
  }

  Java instanceOf(TypeName type) {
    return new Java(CodeBlock.of("$L instanceof $T", atLeast(Level.UNARY), type), Level.RELATIONAL);
  }

  Java choose(Java then, Java otherwise) {
    return new Java(
        CodeBlock.of(
            "$L$W? $L$W: $L",
            atLeast(Level.OR),
            then.atLeast(Level.OR),
            otherwise.atLeast(Level.OR)),
        Level.CONDITIONAL);
  }

  /** Adds brackets that Java does not need where readers do: around shifts, and && within ||. */
  Java infix(String operator, Java right) {
    Level own =
        switch (operator) {
          case "||" -> Level.OR;
          case "&&" -> Level.AND;
          case "&", "|" -> Level.BITWISE;
          case "==", "!=" -> Level.EQUALITY;
          case "<<", ">>>" -> Level.SHIFT;
          case "+", "-" -> Level.ADDITIVE;
          case "*", "/", "%" -> Level.MULTIPLICATIVE;
          default -> Level.RELATIONAL;
        };
    Level operand =
        switch (own) {
          case OR, AND -> Level.BITWISE;
          case EQUALITY, RELATIONAL -> Level.ADDITIVE;
          case ADDITIVE -> Level.MULTIPLICATIVE;
          default -> Level.UNARY;
        };
    boolean chains =
        level == own && own != Level.EQUALITY && own != Level.RELATIONAL && !operator.equals("&");
    String space = own.compareTo(Level.BITWISE) <= 0 || own == Level.ADDITIVE ? "$W" : " ";
    boolean joins =
        right.level == own && own.compareTo(Level.AND) <= 0 && terms + right.terms <= LONGEST_CHAIN;
    CodeBlock rightSide = joins ? right.code : right.atLeast(operand);
    return new Java(
        CodeBlock.of("$L" + space + "$L $L", chains ? code : atLeast(operand), operator, rightSide),
        own,
        (chains ? terms : 1) + (joins ? right.terms : 1));
  }
}
