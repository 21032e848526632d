package dev.tetragen.internal.generator.tla;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/**
 * A TLA+ expression on one line.
 *
 * @param form decides where it needs brackets, and whether it is worth naming before it is reused
 */
record Tla(String text, Form form) {
  enum Form {
    /** A name, a number, or a part of one: cheap to repeat. */
    SIMPLE,
    /** Needs no brackets, but takes work. */
    CLOSED,
    /** Binds tighter than a conjunction. */
    RELATION,
    CONJUNCTION,
    DISJUNCTION,
    OPEN
  }

  static final Tla TRUE = simple("TRUE");
  static final Tla FALSE = simple("FALSE");
  static final Tla EMPTY = simple("<<>>");

  static Tla simple(Object text) {
    return new Tla(text.toString(), Form.SIMPLE);
  }

  static Tla closed(String text) {
    return new Tla(text, Form.CLOSED);
  }

  static Tla open(String text) {
    return new Tla(text, Form.OPEN);
  }

  /** Only for names and bits, which need no escapes. */
  static Tla string(String text) {
    return simple('"' + text + '"');
  }

  static Tla call(String operator, Tla... arguments) {
    return enclose(operator + "(", List.of(arguments), ")");
  }

  static Tla tuple(List<Tla> items) {
    return items.isEmpty() ? EMPTY : enclose("<<", items, ">>");
  }

  static Tla set(List<Tla> items) {
    return enclose("{", items.stream().map(Tla::asItem).toList(), "}");
  }

  /**
   * Right after a brace, the parser takes all that follows {@code x \in} or {@code <<x>> \in} for
   * the set.
   */
  private Tla asItem() {
    return text.matches("(\\w+|<<.*>>) \\\\in .*") ? closed(operand()) : this;
  }

  static Tla record(Map<String, Tla> fields) {
    List<Tla> entries =
        fields.entrySet().stream()
            .map(field -> closed(field.getKey() + " |-> " + field.getValue()))
            .toList();
    return entries.isEmpty() ? EMPTY : enclose("[", entries, "]");
  }

  private static Tla enclose(String start, List<Tla> items, String end) {
    return closed(items.stream().map(Tla::text).collect(joining(", ", start, end)));
  }

  static Tla all(List<Tla> conditions) {
    return conditions.stream().reduce(TRUE, Tla::and);
  }

  String within(Form loosest) {
    return form.compareTo(loosest) > 0 ? "(" + text + ")" : text;
  }

  String operand() {
    return within(Form.CLOSED);
  }

  Tla field(String name) {
    return new Tla(operand() + "." + name, form == Form.SIMPLE ? form : Form.CLOSED);
  }

  Tla at(Object index) {
    return new Tla(operand() + "[" + index + "]", form == Form.SIMPLE ? form : Form.CLOSED);
  }

  /** An arithmetic or set operation. */
  Tla infix(String operator, Tla right) {
    return open(operand() + " " + operator + " " + right.operand());
  }

  Tla is(String relation, Tla right) {
    return new Tla(operand() + " " + relation + " " + right.operand(), Form.RELATION);
  }

  Tla not() {
    return equals(TRUE) ? FALSE : equals(FALSE) ? TRUE : new Tla("~" + operand(), Form.RELATION);
  }

  Tla and(Tla right) {
    if (equals(TRUE) || right.equals(TRUE)) {
      return equals(TRUE) ? right : this;
    }
    return new Tla(
        within(Form.CONJUNCTION) + " /\\ " + right.within(Form.CONJUNCTION), Form.CONJUNCTION);
  }

  Tla or(Tla right) {
    if (equals(FALSE) || right.equals(FALSE)) {
      return equals(FALSE) ? right : this;
    }
    return new Tla(disjunct() + " \\/ " + right.disjunct(), Form.DISJUNCTION);
  }

  private String disjunct() {
    return form == Form.DISJUNCTION ? text : within(Form.RELATION);
  }

  Tla implies(Tla right) {
    return equals(TRUE) || right.equals(TRUE)
        ? right
        : open(within(Form.DISJUNCTION) + " => " + right.within(Form.DISJUNCTION));
  }

  Tla choose(Tla then, Tla otherwise) {
    return equals(TRUE)
        ? then
        : open("IF " + text + " THEN " + then.within(Form.DISJUNCTION) + " ELSE " + otherwise.text);
  }

  @Override
  public String toString() {
    return text;
  }
}
