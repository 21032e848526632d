package dev.tetragen.internal.language.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the names that items declare. */
final class Declared {
  private Declared() {}

  /** Returns the names that an item gives to its surroundings. */
  static List<Symbol> by(Item item) {
    Spot name = item.afterKeyword();
    Stream<Symbol> symbols =
        switch (item.place) {
          case FILE, PROCESS -> declaration(item);
          case VALUES -> Stream.of(new Symbol(Kind.VALUE, item.at(1)));
          case ALTERNATIVES -> Stream.of(new Symbol(Kind.ALTERNATIVE, item.at(1)));
          case ROWS -> beforeColon(item).map(field -> new Symbol(Kind.FIELD, field));
          case SYSTEM ->
              beforeColon(item)
                  .map(each -> new Symbol(each.index() == 0 ? Kind.INSTANCE : Kind.CLAIM, each));
          case RULES -> when(item.at(0).is("spontaneous"), new Symbol(Kind.TRIGGER, name));
          case STATEMENTS -> when(item.at(0).is("let"), new Symbol(Kind.LOCAL, name));
          case FAMILY, PORT, ARMS, OFFERS -> Stream.empty();
        };
    return symbols.filter(symbol -> symbol.at().isName() || symbol.at().isKeyword()).toList();
  }

  /** Returns the names that an item gives to its own heading and block. */
  static List<Symbol> within(Item item) {
    Stream<Symbol> symbols =
        switch (item.place) {
          case FILE, PROCESS -> parameters(item);
          case RULES, ARMS ->
              item.spots().filter(Declared::isBinder).map(spot -> new Symbol(Kind.LOCAL, spot));
          case STATEMENTS -> when(item.at(0).is("for"), new Symbol(Kind.LOCAL, item.at(1)));
          default -> Stream.empty();
        };
    return symbols.filter(symbol -> symbol.at().isName()).toList();
  }

  /** Returns what is declared in the block of an item; fields include the optional ones. */
  static Stream<Symbol> below(Item item) {
    return item.children.stream()
        .flatMap(child -> child.at(0).is("optional") ? below(child) : by(child).stream());
  }

  /** Returns the symbol whose declaration this name is. */
  static Optional<Symbol> at(Spot spot) {
    return Stream.concat(by(spot.item()).stream(), within(spot.item()).stream())
        .filter(symbol -> symbol.at().equals(spot))
        .findFirst();
  }

  /** Returns the enum, choice or struct that has a value, an alternative or a field. */
  static Optional<Symbol> owner(Symbol member) {
    return member
        .item()
        .parent
        .flatMap(item -> item.at(0).is("optional") ? item.parent : Optional.of(item))
        .flatMap(item -> by(item).stream().findFirst());
  }

  /** Returns whether this is the bracket before the parameters of a declaration. */
  static boolean opensParameters(Spot bracket) {
    Item item = bracket.item();
    return (item.place == Place.FILE || item.place == Place.PROCESS)
        && bracket.is("(")
        && bracket.equals(item.afterKeyword().next());
  }

  private static Stream<Symbol> declaration(Item item) {
    Spot name = item.afterKeyword();
    return switch (item.keyword()) {
      case "", "spec", "import" -> Stream.empty();
      case "state" ->
          item.spots()
              .filter(spot -> spot.index() >= name.index())
              .map(spot -> new Symbol(Kind.STATE, spot));
      default -> Stream.of(new Symbol(kind(item.keyword()), name));
    };
  }

  private static Kind kind(String keyword) {
    return switch (keyword) {
      case "type" -> Kind.ALIAS;
      case "const" -> Kind.CONSTANT;
      case "enum" -> Kind.ENUM;
      case "choice" -> Kind.CHOICE;
      case "family" -> Kind.FAMILY;
      case "element" -> Kind.ELEMENT;
      case "pdu", "signal" -> Kind.MESSAGE;
      case "process" -> Kind.PROCESS;
      case "system" -> Kind.SYSTEM;
      case "port" -> Kind.PORT;
      case "timer" -> Kind.TIMER;
      case "var" -> Kind.VARIABLE;
      case "task", "procedure" -> Kind.PROCEDURE;
      default -> Kind.FUNCTION;
    };
  }

  private static Stream<Symbol> parameters(Item item) {
    return item.spots()
        .filter(spot -> spot.next().is(":") && opensParameters(spot.opener()))
        .map(spot -> new Symbol(Kind.PARAMETER, spot));
  }

  private static Stream<Spot> beforeColon(Item item) {
    Spot colon = item.at(0).find(":");
    return when(colon.exists() && !colon.opener().exists(), colon.previous());
  }

  private static boolean isBinder(Spot spot) {
    return spot.isName() && (spot.previous().endsOperand() || spot.previous().is("from"));
  }

  private static <T> Stream<T> when(boolean condition, T value) {
    return condition ? Stream.of(value) : Stream.empty();
  }
}
