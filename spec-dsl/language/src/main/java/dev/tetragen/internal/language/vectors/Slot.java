package dev.tetragen.internal.language.vectors;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A field with the layout of its whole value, whichever kind of row carries it. */
record Slot(Field field, Wire wire, Optional<Expr> condition, Presence presence) {
  /** What decides whether the field is on the wire. */
  enum Presence {
    /** Its condition, if it has one. */
    RULED,
    /** The sender: a type 2 or 3 element. */
    OPTIONAL,
    /** The sender, who leaves the list empty: a type 4 or repeated type 3 element. */
    LISTED
  }

  static List<Slot> of(StructDef struct) {
    List<Slot> slots = new ArrayList<>();
    for (Row row : struct.allRows()) {
      if (row instanceof Row.Data data) {
        Presence presence = data.flagged() ? Presence.OPTIONAL : Presence.RULED;
        slots.add(new Slot(data.field(), data.wire(), data.condition(), presence));
      }
    }
    for (Trailer.Tagged element : struct.tagged()) {
      // Repeated elements differ from a list only in their headers, which no value shows.
      Wire wire =
          element.form() == Trailer.Form.REPEATED
              ? new Wire.Filling(Limits.ITEMS, element.wire())
              : element.wire();
      Presence presence =
          element.form() == Trailer.Form.SINGLE ? Presence.OPTIONAL : Presence.LISTED;
      slots.add(new Slot(element.field(), wire, Optional.empty(), presence));
    }
    return slots;
  }

  static Slot named(StructDef struct, String name) {
    return of(struct).stream().filter(slot -> slot.name().equals(name)).findFirst().orElseThrow();
  }

  String name() {
    return field.name();
  }

  /** Returns whether a value of the field puts anything on the wire. */
  boolean isSent(Value value) {
    return presence == Presence.LISTED ? !value.elements().isEmpty() : value.isPresent();
  }

  /** Returns the value of a field that is not sent. */
  Value nothing() {
    return presence == Presence.LISTED ? new Value.Sequence(List.of()) : Value.absent();
  }

  /** Returns the wire and those inside it, down to a number, raw bits or a declared type. */
  List<Wire> layers() {
    List<Wire> layers = new ArrayList<>(List.of(wire));
    while (true) {
      Wire last = layers.get(layers.size() - 1);
      if (last instanceof Wire.Sized sized) {
        layers.add(sized.content());
      } else if (last instanceof Wire.Sequence sequence) {
        layers.add(sequence.item());
      } else {
        return layers;
      }
    }
  }

  /** Returns the declared type that the field holds, inside any lists and lengths. */
  Optional<NamedType> declared() {
    List<Wire> layers = layers();
    return layers.get(layers.size() - 1) instanceof Wire.Declared declared
        ? Optional.of(declared.type())
        : Optional.empty();
  }
}
