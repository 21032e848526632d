package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.tetragen.internal.language.model.FamilyDef.Discriminator;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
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
      if (row.condition().isPresent() || row.data().anyMatch(Row.Data::isOptional)) {
        return;
      }
      int at = offset;
      row.visit(
          data -> collect(data.wire(), prefix + data.field().name(), at, keys),
          constant ->
              keys.add(
                  new Discriminator(
                      prefix + constant.field().name(),
                      at,
                      constant.width(),
                      Ranges.only(constant.value()))),
          spare -> {},
          padding -> {});
      if (!row.size().isFixed()) {
        return;
      }
      offset += row.size().min();
    }
  }

  private static void collect(Wire wire, String path, int offset, List<Discriminator> keys) {
    wire.keyValues()
        .ifPresent(values -> keys.add(new Discriminator(path, offset, wire.size().min(), values)));
    Optional<NamedType> none = Optional.empty();
    Optional<NamedType> inPlace =
        wire.matchNesting(
            leaf -> none,
            declared -> Optional.of(declared.type()),
            sized -> none,
            bounded ->
                bounded.content() instanceof Wire.Declared inside
                    ? Optional.of(inside.type())
                    : none,
            list -> none);
    if (inPlace.orElse(null) instanceof StructDef inner) {
      collect(inner, path + ".", offset, keys);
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
      return !first.allowed().overlaps(second.allowed());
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
    NavigableMap<Integer, List<Discriminator>> byOffset =
        Stream.concat(first.stream(), second.stream())
            .collect(groupingBy(Discriminator::offset, TreeMap::new, toList()));
    Map<List<Discriminator>, String> prefixes = Map.of(List.of(), "");
    StringBuilder settled = new StringBuilder();
    for (int position = 0; !prefixes.isEmpty(); position++) {
      String betweenRows = prefixes.get(List.<Discriminator>of());
      if (betweenRows != null) {
        Integer next = byOffset.ceilingKey(position);
        settled.append(betweenRows);
        if (next == null) {
          return Optional.of(settled.toString());
        }
        settled.append("0".repeat(next - position));
        position = next;
        prefixes = Map.of(List.of(), "");
      }
      prefixes = longer(prefixes, byOffset.getOrDefault(position, List.of()), position);
    }
    return Optional.empty();
  }

  private static Map<List<Discriminator>, String> longer(
      Map<List<Discriminator>, String> prefixes, List<Discriminator> starting, int position) {
    Map<List<Discriminator>, String> longer = new LinkedHashMap<>();
    prefixes.forEach(
        (begun, prefix) -> {
          List<Discriminator> keys = Stream.concat(begun.stream(), starting.stream()).toList();
          for (int bit = 0; bit <= 1; bit++) {
            String bits = prefix + bit;
            afterBit(keys, position, bit).ifPresent(rest -> longer.putIfAbsent(rest, bits));
          }
        });
    return longer;
  }

  private static Optional<List<Discriminator>> afterBit(
      List<Discriminator> keys, int position, int bit) {
    List<Discriminator> rest = new ArrayList<>();
    for (Discriminator key : keys) {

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
