package dev.tetragen.internal.language.assist;

/** What can stand at a spot, going by the words before it. */
enum Slot {
  NAMESPACE,
  /** After a dot. */
  MEMBER,
  TYPE,
  VALUE,
  /** The name of an argument. */
  LABEL,
  /** A PDU, a signal or a family. */
  MESSAGE,
  /** A message or a timer. */
  INPUT,
  /** What an arm takes, or {@code is} tests for. */
  CASE,
  /** What a statement assigns or calls. */
  TARGET,
  /** What an expected finding is about. */
  SUBJECT,
  PORT,
  STATE,
  TIMER,
  PROCESS,
  /** What a process or a system extends. */
  BASE,
  INSTANCE,
  CLAIM,
  /** A keyword, or a new name. */
  WORD;

  static Slot of(Spot spot) {
    Item item = spot.item();
    Spot before = spot.previous();
    if (spot.index() == 0) {
      return first(item.place);
    }
    if (item.place == Place.FILE && item.at(0).is("spec", "import")) {
      return NAMESPACE;
    }
    if (before.is(".")) {
      return MEMBER;
    }
    if (startsType(spot)) {
      return TYPE;
    }
    if (before.isKeyword()) {
      return afterKeyword(before);
    }
    if (before.is("(", ",") && spot.opener().is("(") && spot.opener().previous().isName()) {
      return Declared.opensParameters(spot.opener()) ? WORD : LABEL;
    }
    if (before.is(",") && !spot.opener().exists()) {
      return inList(item.place);
    }
    if (item.place == Place.SYSTEM && spot.index() == 2 && before.is(":")) {
      return PROCESS;
    }
    return before.endsOperand() ? WORD : VALUE;
  }

  private static Slot first(Place place) {
    return switch (place) {
      case FAMILY -> MESSAGE;
      case OFFERS -> VALUE;
      case STATEMENTS -> TARGET;
      case ARMS -> CASE;
      default -> WORD;
    };
  }

  private static Slot inList(Place place) {
    return switch (place) {
      case PORT, FAMILY -> MESSAGE;
      case RULES -> INPUT;
      case ARMS -> CASE;
      case PROCESS -> STATE;
      case FILE -> BASE;
      default -> WORD;
    };
  }

  private static Slot afterKeyword(Spot keyword) {
    Place place = keyword.item().place;
    return switch (keyword.text()) {
      case "via" -> PORT;
      case "goto", "state" -> STATE;
      case "set", "reset" -> TIMER;
      case "on", "ignore", "save" -> INPUT;
      case "with" -> TYPE;
      case "extends" -> BASE;
      case "is" -> CASE;
      case "violation" -> CLAIM;
      case "unexpected", "range" -> SUBJECT;
      case "connect" -> INSTANCE;
      case "at" -> place == Place.SYSTEM ? INSTANCE : WORD;
      case "to" -> keyword.previous().is("leads") || place == Place.STATEMENTS ? VALUE : INSTANCE;
      case "in", "out" -> place == Place.PORT ? MESSAGE : VALUE;
      case "expect", "leads", "lossy", "open", "start", "abstract", "repeated" -> WORD;
      default -> VALUE;
    };
  }

  private static boolean startsType(Spot spot) {
    Item item = spot.item();
    Spot before = spot.previous();
    if (item.place == Place.SYSTEM || item.place == Place.OFFERS) {
      return false;
    }
    if (before.is(":")) {
      Spot opener = before.opener();
      return opener.exists()
          ? Declared.opensParameters(opener)
          : !item.afterKeyword().previous().is("enum", "choice", "element", "pdu");
    }
    return before.is("of")
        || (before.is("to") && !item.at(0).is("set"))
        || (before.is("=") && item.at(0).is("type"))
        || (before.is(")") && before.opener().previous().is("sized", "counted"))
        || (before.is("(") && startsType(before));
  }
}
