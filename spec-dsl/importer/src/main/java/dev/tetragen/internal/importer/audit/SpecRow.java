package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A part of a spec's type that could be one row of a table. Two are equal only if they are the
 * same.
 */
final class SpecRow {
  /**
   * What a part takes over from those around it.
   *
   * @param type the element type of annex E
   * @param count how often it repeats, as the spec writes it
   * @param notes its own, then those of its type and of the rows around it
   */
  record Setting(
      String path,
      Position position,
      int type,
      OptionalInt identifier,
      Guard guard,
      boolean repeated,
      Optional<Count> count,
      Notes notes) {
    Setting within(String name, Position at, Guard condition, Notes own) {
      return new Setting(
          path.isEmpty() ? name : path + "." + name,
          at,
          type,
          OptionalInt.empty(),
          guard.and(condition),
          repeated,
          count,
          own.plus(notes));
    }

    Setting carried(int elementType, OptionalInt id) {
      return new Setting(path, position, elementType, id, guard, repeated, count, notes);
    }

    Setting repeating(Optional<Count> times) {
      return new Setting(path, position, type, identifier, guard, true, times, notes);
    }

    Setting noted(Notes more) {
      return new Setting(
          path, position, type, identifier, guard, repeated, count, notes.plus(more));
    }
  }

  /** A list's count, where one earlier row decides it. */
  record Count(String text, SpecRow row, UnaryOperator<BigInteger> at) {}

  final Setting setting;
  final Size size;
  final List<SpecRow> parts = new ArrayList<>();
  Optional<NamedType> declared = Optional.empty();
  Optional<BigInteger> constant = Optional.empty();
  Optional<Ranges> allowed = Optional.empty();
  boolean spare;

  SpecRow(Setting setting, Size size) {
    this.setting = setting;
    this.size = size;
  }

  String path() {
    return setting.path;
  }

  /** Returns the words of its path and of its type's name. */
  Set<String> words() {
    return Phrase.ofIdentifier(path() + " " + declared.map(type -> type.name().simple()).orElse(""))
        .words();
  }
}
