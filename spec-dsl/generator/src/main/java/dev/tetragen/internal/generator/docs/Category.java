package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;

/** The kinds of type, in the order of a spec's page. */
enum Category {
  FAMILY("family", "Families"),
  PDU("PDU", "PDUs"),
  ELEMENT("element", "Elements"),
  CHOICE("choice", "Choices"),
  ENUM("enum", "Enums"),
  SIGNAL("signal", "Signals");

  private final String word;
  private final String heading;

  Category(String word, String heading) {
    this.word = word;
    this.heading = heading;
  }

  static Category of(NamedType type) {
    if (type instanceof StructDef struct) {
      return switch (struct.kind()) {
        case PDU -> PDU;
        case SIGNAL -> SIGNAL;
        case ELEMENT, ALTERNATIVE, VIEW -> ELEMENT;
      };
    }
    return type instanceof EnumDef ? ENUM : type instanceof ChoiceDef ? CHOICE : FAMILY;
  }

  String word() {
    return word;
  }

  String heading() {
    return heading;
  }
}
