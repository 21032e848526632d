package dev.tetragen.internal.analysis.vectors;

import static dev.tetragen.internal.language.model.Value.Raw.binary;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.WireRow;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Derives invalid and non-canonical input from valid PDUs, once for each row of each declaration.
 */
final class Mutations {
  private static final Pattern INDEX = Pattern.compile("\\[[0-9]+]");

  private final NamedType root;
  private final Consumer<Vector> out;
  private final Set<String> done = new HashSet<>();

  Mutations(NamedType root, Consumer<Vector> out) {
    this.root = root;
    this.out = out;
  }

  void of(String bits) {
    Decoder.Decoded decoded = Decoder.decode(root, bits);
    EditableBits layout = new EditableBits(bits, decoded.rows());
    Map<String, NestedValue> owners = new HashMap<>();
    for (NestedValue part : NestedValue.all(root, decoded.value())) {
      if (part.path().isEmpty() || !(part.type() instanceof EnumDef)) {
        owners.put(part.path(), part);
      }
      if (part.type() instanceof StructDef struct) {
        Lowering.of(struct).reads().forEach(read -> overfill(layout, part, read));
      }
    }
    if (done.add("ends")) {
      add("no bits at all", Optional.of(""));
    }
    if (done.add(
        "end of " + (decoded.value() instanceof Value.Variant member ? member.name() : ""))) {
      add("one more bit at the end", Optional.of(bits + "0"));
    }
    for (int index = 0; index < layout.rows().size(); index++) {
      WireRow row = layout.rows().get(index);
      NestedValue owner = owner(owners, row.path());
      String name = row.path().substring(owner.path().isEmpty() ? 0 : owner.path().length() + 1);
      String place =
          owner.type().name() + (name.isEmpty() ? "" : "." + INDEX.matcher(name).replaceAll("[]"));
      // One declaration has several rows of these names.
      String variety =
          name.equals("$o") || name.equals("$id") || name.equals("$m")
              ? row.bits()
              : name.equals("$spare") ? spareNumber(layout, index) : "";
      if (done.add(place + " " + variety)) {
        row(layout, index, place, owner.type());
      }
    }
  }

  private static String spareNumber(EditableBits layout, int index) {
    String path = layout.rows().get(index).path();
    return layout.rows().get(index).width()
        + "/"
        + layout.rows().subList(0, index).stream().filter(row -> row.path().equals(path)).count();
  }

  private static NestedValue owner(Map<String, NestedValue> owners, String path) {
    String prefix = path;
    do {
      prefix = prefix.substring(0, Math.max(0, prefix.lastIndexOf('.')));
    } while (!owners.containsKey(prefix));
    return requireNonNull(owners.get(prefix));
  }

  private void row(EditableBits layout, int index, String place, NamedType owner) {
    WireRow row = layout.rows().get(index);
    add(
        place + " is cut short",
        layout.splice(row, EditableBits.end(row) - 1, layout.limit(row), ""));
    row.allowed().ifPresent(allowed -> range(layout, row, place, allowed));
    if (place.endsWith("$length")) {
      length(layout, row, place);
    } else if (place.endsWith("$spare")) {
      add(
          place + " is inverted",
          layout.with(row, Ranges.ofWidth(row.width()).max().xor(EditableBits.number(row))));
    } else if (place.endsWith("$fill")) {
      int end = EditableBits.end(row);
      add(place + " starts with 0", layout.with(row, BigInteger.ZERO));
      add(place + " has one more 0", layout.splice(row, end, end, "0"));
    } else if (place.endsWith("$id")) {
      identifier(layout, index, place);
    } else if (place.endsWith("$o") && row.bits().equals("0")) {
      // Each presence bit behind it is 0, and so is the M-bit.
      Trailer part = ((StructDef) owner).trailer().orElseThrow();
      long flags = part.rows().stream().flatMap(Row::data).filter(Row.Data::flagged).count();
      String nothing = "0".repeat((int) flags + (part.hasMoreBits() ? 1 : 0));
      add(
          place + " is 1, with nothing behind it",
          layout.splice(row, row.offset(), EditableBits.end(row), "1" + nothing));
    }
  }

  private void range(EditableBits layout, WireRow row, String place, Ranges allowed) {
    Boundaries.ends(Ranges.ofWidth(row.width()).minus(allowed))
        .forEach(value -> set(layout, row, place, value));
    // If the row is a count, this points past the end.
    layout
        .with(row, allowed.max())
        .map(bits -> Vector.of(root, place + " is " + allowed.max(), bits))
        .filter(Vector.Invalid.class::isInstance)
        .ifPresent(out);
  }

  private void length(EditableBits layout, WireRow row, String place) {
    add(place + " holds one more bit", layout.padded(row));
    add(
        place + " is one past the end",
        layout.with(row, BigInteger.valueOf(layout.limit(row) - EditableBits.end(row) + 1L)));
    set(layout, row, place, BigInteger.ZERO);
    set(layout, row, place, Ranges.ofWidth(row.width()).max());
  }

  private void identifier(EditableBits layout, int index, String place) {
    WireRow id = layout.rows().get(index);
    int end = EditableBits.contentEnd(layout.rows().get(index + 1));
    String element = layout.bits().substring(id.offset() - 1, end);
    String about = place + " " + EditableBits.number(id);
    add(about + " comes twice", layout.splice(id, end, end, element));
    if (EditableBits.number(id).signum() > 0) {
      String lower = binary(EditableBits.number(id).subtract(BigInteger.ONE), id.width());
      add(
          about + " comes before a lower one",
          layout.splice(id, end, end, "1" + lower + element.substring(1 + id.width())));
    }
  }

  /** Gives a full list one more item. A count on the wire has its own row, and its own vectors. */
  private void overfill(EditableBits layout, NestedValue owner, Segment.Read read) {
    Coding.Repeat list = read.whole().repeats().stream().findFirst().orElse(null);
    String place = owner.type().name() + "." + read.name();
    if (list == null
        || list.header() > 0
        || !(((Value.Struct) owner.value()).get(read.name()) instanceof Value.Sequence value)
        || value.items().isEmpty()
        || value.items().size() < list.maxItems()
        || !done.add(place + " is full")) {
      return;
    }
    String about = place + " has more than " + list.maxItems() + " items";
    if (list.required().isPresent()) {
      if (list.required().get() instanceof Expr.Ref count) {
        String path = CodecFault.child(owner.path(), count.name());
        layout.rows().stream()
            .filter(row -> row.path().equals(path))
            .forEach(row -> add(about, layout.with(row, BigInteger.valueOf(list.maxItems() + 1L))));
      }
      return;
    }
    String last = CodecFault.item(CodecFault.child(owner.path(), read.name()), list.maxItems() - 1);
    List<WireRow> rows = layout.rows().stream().filter(row -> row.path().startsWith(last)).toList();
    int end = EditableBits.end(rows.get(rows.size() - 1));
    add(
        about,
        layout.splice(rows.get(0), end, end, layout.bits().substring(rows.get(0).offset(), end)));
  }

  private void set(EditableBits layout, WireRow row, String place, BigInteger value) {
    add(place + " is " + value, layout.with(row, value));
  }

  private void add(String about, Optional<String> bits) {
    bits.ifPresent(edited -> out.accept(Vector.of(root, about, edited)));
  }
}
