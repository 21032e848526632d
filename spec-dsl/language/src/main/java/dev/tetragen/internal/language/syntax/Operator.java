package dev.tetragen.internal.language.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The operators that stand between two values. The grammar says how tightly each binds. */
public enum Operator {
  TIMES("*", Group.ARITHMETIC),
  DIVIDED("/", Group.ARITHMETIC),
  MODULO("%", Group.ARITHMETIC),
  PLUS("+", Group.ARITHMETIC),
  MINUS("-", Group.ARITHMETIC),
  RANGE("..", Group.RANGE),
  EQUAL("==", Group.COMPARISON),
  UNEQUAL("!=", Group.COMPARISON),
  LESS("<", Group.COMPARISON),
  AT_MOST("<=", Group.COMPARISON),
  GREATER(">", Group.COMPARISON),
  AT_LEAST(">=", Group.COMPARISON),
  IN("in", Group.COMPARISON),
  AND("and", Group.CONNECTIVE),
  OR("or", Group.CONNECTIVE),
  IMPLIES("implies", Group.CONNECTIVE);

  /** What an operator takes and gives. */
  public enum Group {
    ARITHMETIC,
    RANGE,
    COMPARISON,
    CONNECTIVE
  }

  private static final Map<String, Operator> BY_SYMBOL =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(Operator::symbol, each -> each));

  private final String symbol;
  private final Group group;

  Operator(String symbol, Group group) {
    this.symbol = symbol;
    this.group = group;
  }

  public static Optional<Operator> of(String symbol) {
    return Optional.ofNullable(BY_SYMBOL.get(symbol));
  }

  public String symbol() {
    return symbol;
  }

  public Group group() {
    return group;
  }

  /** Returns whether its right side may start on the next line. */
  public boolean mayEndLine() {
    return group != Group.RANGE;
  }
}
