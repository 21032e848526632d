package dev.tetragen.language.resolve;

import dev.tetragen.language.model.FamilyDef.Discriminator;
import dev.tetragen.language.model.Ranges;
import dev.tetragen.language.model.Row;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The constants and ranges of a PDU that lie at fixed offsets, and what follows from them. */
final class Discriminators {
  private Discriminators() {}

  static List<Discriminator> of(StructDef pdu) {
    List<Discriminator> keys = new ArrayList<>();
    collect(pdu, "", 0, keys);
    return keys;
  }

  private static void collect(
      StructDef struct, String prefix, int start, List<Discriminator> keys) {
    int offset = start;
    for (Row row : struct.rows()) {
      if (row.condition().isPresent()) {
        return;
      }
      if (row instanceof Row.Constant constant) {
        keys.add(
            new Discriminator(
                prefix + constant.field().name(),
                offset,
                constant.width(),
                Ranges.only(constant.value())));
      } else if (row instanceof Row.Data data) {
        String path = prefix + data.field().name();
        if (data.wire() instanceof Wire.Unsigned number
            && !number.allowed().equals(Ranges.ofWidth(number.width()))) {
          keys.add(new Discriminator(path, offset, number.width(), number.allowed()));
        } else if (data.wire() instanceof Wire.Declared declared
            && declared.type() instanceof StructDef inner) {
          collect(inner, path + ".", offset, keys);
        }
      }
      if (!row.size().isFixed()) {
        return;
      }
      offset += row.size().min();
    }
  }

  /** Returns the single values with which a PDU starts. */
  static List<Discriminator> leadingConstants(List<Discriminator> keys) {
    List<Discriminator> leading = new ArrayList<>();
    int offset = 0;
    for (Discriminator key : keys) {
      if (key.offset() != offset || !key.allowed().count().equals(BigInteger.ONE)) {
        break;
      }
      leading.add(key);
      offset = key.end();
    }
    return leading;
  }

  static boolean sameRow(Discriminator first, Discriminator second) {
    return first.offset() == second.offset() && first.width() == second.width();
  }

  /** Returns whether no bits fit both. */
  static boolean exclude(Discriminator first, Discriminator second) {
    if (sameRow(first, second)) {
      return first.allowed().intersect(second.allowed()).isEmpty();
    }
    boolean overlap = first.offset() < second.end() && second.offset() < first.end();
    return overlap && bitsThatFit(List.of(first), List.of(second)).isEmpty();
  }

  /**
   * Finds leading bits that fit both sets of keys. Rows need not line up, so this goes bit by bit,
   * keeping one prefix for each distinct remainder of the keys.
   */
  static Optional<String> bitsThatFit(
      Collection<Discriminator> first, Collection<Discriminator> second) {
    List<Discriminator> all = Stream.concat(first.stream(), second.stream()).toList();
    int end = all.stream().mapToInt(Discriminator::end).max().orElse(0);
    Map<List<Discriminator>, String> prefixes = Map.of(all, "");
    for (int position = 0; position < end && !prefixes.isEmpty(); position++) {
      Map<List<Discriminator>, String> longer = new LinkedHashMap<>();
      for (Map.Entry<List<Discriminator>, String> prefix : prefixes.entrySet()) {
        for (int bit = 0; bit <= 1; bit++) {
          String bits = prefix.getValue() + bit;
          afterBit(prefix.getKey(), position, bit)
              .ifPresent(rest -> longer.putIfAbsent(rest, bits));
        }
      }
      prefixes = longer;
    }
    return prefixes.values().stream().findFirst();
  }

  private static Optional<List<Discriminator>> afterBit(
      List<Discriminator> keys, int position, int bit) {
    List<Discriminator> rest = new ArrayList<>();
    for (Discriminator key : keys) {
      if (key.offset() != position) {
        rest.add(key);
        continue;
      }
      int width = key.width() - 1;
      Ranges left =
          key.allowed()
              .shift(BigInteger.valueOf(-bit).shiftLeft(width))
              .intersect(Ranges.ofWidth(width));
      if (left.isEmpty()) {
        return Optional.empty();
      }
      if (width > 0) {
        rest.add(new Discriminator(key.path(), position + 1, width, left));
      }
    }
    return Optional.of(rest);
  }
}
