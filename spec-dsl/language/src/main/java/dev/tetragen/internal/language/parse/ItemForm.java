package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.source.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** The kinds of item, each with the forms that a syntax error shows instead of a token list. */
enum ItemForm {
  DECLARATION(
      TspecParser.RULE_file,
      TspecParser.RULE_declaration,
      "a declaration",
      "spec a.b",
      "import a.b",
      "type Name = u8",
      "const Name = 5",
      "function name(a : type) : type = value",
      "enum Name : width { ... }",
      "open enum Name : width { ... }",
      "element Name { ... }",
      "pdu Name { ... }",
      "choice Name : width { ... }",
      "family Name { A, B }",
      "signal Name { ... }",
      "process Name [extends A, B] { ... }",
      "abstract process Name { ... }",
      "monitor Name { ... }",
      "block Name [extends A, B] { ... }",
      "system Name [extends Base(parameter: value)] { ... }",
      "abstract system Name(a : type) { ... }"),
  ENUM_VALUE(TspecParser.RULE_enumValues, TspecParser.RULE_enumValue, "a value", "<number> Name"),
  ALTERNATIVE(
      TspecParser.RULE_alternatives,
      TspecParser.RULE_alternative,
      "an alternative",
      "<tag> Name { ... }"),
  FAMILY_MEMBER(
      TspecParser.RULE_familyMembers, TspecParser.RULE_familyMember, "a member", "<name>"),
  ROW(
      TspecParser.RULE_rows,
      TspecParser.RULE_row,
      "a row",
      "<name> : <type> [= value] [when condition]",
      "spare <width>",
      "align <width> [when condition]",
      "fill <width> [when condition]",
      "flagged name : type",
      "trailing name : type",
      "require condition else \"message\"",
      "advise condition else \"message\"",
      "optional [unterminated | unordered] { ... }",
      "type2 name : type",
      "type3(id) name : type",
      "type4(id) name : type",
      "repeated type3(id) name : type"),
  MEMBER(
      TspecParser.RULE_members,
      TspecParser.RULE_member,
      "a member of a process",
      "port name { ... }",
      "timer Name = 5 s",
      "var name : type = value",
      "ask name(a : type) : type [default value]",
      "answer name(a : type) = value",
      "task name(a : type)",
      "procedure name(a : type) { ... }",
      "start state Name { ... }",
      "state Name { ... }",
      "invariant Name: condition",
      "settled Name: condition",
      "reachable Name: condition",
      "progress Name: a leads to b",
      "durable var name : type = value",
      "pool name[key : type] : Process at most n [queue n] { ... }",
      "member name : Process(parameter: value) [queue n] { ... }",
      "after restart { ... }"),
  WIRE(
      TspecParser.RULE_wires,
      TspecParser.RULE_wire,
      "a line of a pool or member",
      "on Message [name] [via port] [from peer] [when condition] { ... }",
      "ignore Message [when condition]",
      "answer name(a : type) = value [{ ... }]",
      "task name(a : type) { ... }",
      "after step { ... }",
      "after fault { ... }",
      "after unexpected { ... }"),
  PORT_ITEM(
      TspecParser.RULE_portItems,
      TspecParser.RULE_portItem,
      "a line of a port",
      "in A, B",
      "out A, B",
      "optional out A, B"),
  RULE(
      TspecParser.RULE_transitions,
      TspecParser.RULE_transition,
      "a rule",
      "on Message [name] [with Type [name]] [via port] [when condition] { ... }",
      "ignore Message [when condition]",
      "save Message [when condition]",
      "spontaneous Name { ... }"),
  STATEMENT(
      TspecParser.RULE_block,
      TspecParser.RULE_statement,
      "a statement",
      "<variable> = <value>",
      "send Message(field: value) via port",
      "broadcast Message(field: value) via port [to peers]",
      "goto State",
      "set Timer [to amount unit]",
      "reset Timer",
      "if condition { ... } else { ... }",
      "match value { ... }",
      "for item in items { ... }",
      "let name = value",
      "send Message(field: value) to pool[key].port [else { ... }]",
      "start pool[key](parameter: value) [else { ... }]",
      "stop pool[key]"),
  ARM(TspecParser.RULE_arms, TspecParser.RULE_arm, "an arm", "<Case> [name] { ... }"),
  SYSTEM_ITEM(
      TspecParser.RULE_systemItems,
      TspecParser.RULE_systemItem,
      "an item of a system",
      "<instance> : Process(parameter: value)",
      "connect a.port to b.port capacity n [lossy] [blocking] [duplicating] [overtaking]"
          + " [reporting]",
      "environment { ... }",
      "watch [input of] a.port with monitor.port",
      "for i in 0..2 { ... }",
      "limit instance.pool to n",
      "limit loops to n",
      "invariant Name: condition",
      "settled Name: condition",
      "reachable Name: condition",
      "progress Name: a leads to b",
      "expect violation Claim | unexpected Message at instance.State"),
  OFFER(
      TspecParser.RULE_offers,
      TspecParser.RULE_offer,
      "a line of an environment",
      "<Signal>(field: value) to instance.port [at most n]",
      "restart instance [at most n]",
      "fault in instance.pool [at most n]");

  private final int blockRule;
  private final int itemRule;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> forms;

  ItemForm(int blockRule, int itemRule, String description, String... forms) {
    this.blockRule = blockRule;
    this.itemRule = itemRule;
    this.description = description;
    this.forms = List.of(forms);
  }

  static Optional<ItemForm> of(int rule) {
    return Arrays.stream(values()).filter(form -> form.itemRule == rule).findFirst();
  }

  static Optional<ItemForm> inBlock(int rule) {
    return Arrays.stream(values()).filter(form -> form.blockRule == rule).findFirst();
  }

  /** Says what is wrong with an item that begins with {@code first}. */
  String explain(Token first, Token offending) {
    String unexpected = "unexpected " + describe(offending);
    if (first.getText().equals("@")) {
      return unexpected + "; an annotation reads `@ref(\"text\")`, before its item";
    }
    List<String> begun =
        forms.stream().filter(form -> keyword(form).equals(first.getText())).toList();
    if (!begun.isEmpty()) {
      return unexpected + "; expected `" + String.join("` or `", begun) + "`";
    }
    List<String> keywords =
        forms.stream().map(ItemForm::keyword).filter(word -> !word.isEmpty()).distinct().toList();
    boolean atStart = offending.getTokenIndex() - first.getTokenIndex() <= 1;
    String suggestion = atStart ? Spelling.suggest(first.getText(), keywords) : "";
    if (!suggestion.isEmpty()) {
      return "'" + first.getText() + "' does not start " + description + suggestion;
    }
    return keyword(forms.get(0)).isEmpty()
        ? unexpected + "; " + description + " reads `" + forms.get(0).replaceAll("[<>]", "") + "`"
        : unexpected + "; " + description + " starts with one of: " + String.join(", ", keywords);
  }

  private static String keyword(String form) {
    return form.split("\\W", 2)[0];
  }

  private static String describe(Token token) {
    String text = token.getText();
    if (text.equals("\n")) {
      return "end of line";
    }
    if (text.equals("\"")) {
      return "'\"' with no closing one";
    }
    int first = text.codePointAt(0);
    if (token.getType() == TspecLexer.STRAY && (first < ' ' || first > '~')) {
      return String.format(Locale.ROOT, "character U+%04X (names and operators are ASCII)", first);
    }
    return "'" + text + "'";
  }
}
