package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.source.Position;
import java.util.Set;

/** A token or a comment, with the part that it plays, for tools that work on the text. */
public record Lexeme(Kind kind, String text, Position position, Set<Role> roles) {
  /** What a lexeme is. No word is reserved, so only its place makes one a keyword. */
  public enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    SIGN,
    DOCUMENTATION,
    COMMENT
  }

  /** What the text of a lexeme does not tell. */
  public enum Role {

    /** The first of an item, and the first after each annotation before it. */
    ITEM,
    /** A brace around items, not around values. */
    BLOCK,
    /** The first of a value or a type: such a bracket is no call and no index. */
    OPERAND,
    /** A colon before a value, as in an argument or a claim. */
    LABEL,
    /** The second column of a table: the colon of a row, or the name after a code. */
    COLUMN
  }

  public boolean has(Role role) {
    return roles.contains(role);
  }

  /** Returns whether this is that keyword or sign; a name is neither. */
  public boolean is(String keywordOrSign) {
    return kind != Kind.NAME && text.equals(keywordOrSign);
  }

  public boolean isAny(String... keywordsOrSigns) {
    for (String each : keywordsOrSigns) {
      if (is(each)) {
        return true;
      }
    }
    return false;
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  public boolean isComment() {
    return kind == Kind.COMMENT || kind == Kind.DOCUMENTATION;
  }

  public boolean opens() {
    return isAny("(", "[", "{");
  }

  public boolean closes() {
    return isAny(")", "]", "}");
  }

  public int line() {
    return position.line();
  }
}
