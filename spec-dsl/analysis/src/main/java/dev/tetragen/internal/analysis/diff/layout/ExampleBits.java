package dev.tetragen.internal.analysis.diff.layout;

import static dev.tetragen.internal.language.model.Value.Raw.binary;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Writes bits of the old layout that meet a suspicion. It uses nothing reserved unless the
 * suspicion needs that. A length may not fit, so the interpreter must still be asked.
 */
final class ExampleBits {
  private static final int MAX_BITS = 1 << 22;

  /** The later items of a list are copies, unless the comparison has looked at them. */
  private static final int DISTINCT_ITEMS = 4;

  private final Suspicion suspicion;
  private final Picker picker;
  private final Random random;
  private final double extras;
  private final int unknownId;
  private final StringBuilder out = new StringBuilder();

  /** {@code extras} is the chance that something is added that could be left out. */
  ExampleBits(SenderFacts facts, Suspicion suspicion, Random random, double extras, int unknownId) {
    this.suspicion = suspicion;
    this.picker = new Picker(facts, suspicion.condition);
    this.random = random;
    this.extras = extras;
    this.unknownId = unknownId;
  }

  /** Returns nothing if the bits would be too many. */
  Optional<String> of(LayoutNode root) {
    write(root);
    return out.length() > MAX_BITS ? Optional.empty() : Optional.of(out.toString());
  }

  private void write(LayoutNode node) {
    if (out.length() > MAX_BITS || !picker.holds(node.present(), false)) {
      return;
    }
    if (node instanceof NumberNode cell) {
      cell(cell);
    } else if (node instanceof SizedNode sized) {
      int start = out.length();
      write(sized.inner);
      out.insert(start, binary(BigInteger.valueOf(out.length() - start), sized.length.width));
    } else if (node instanceof ListNode list) {
      list(list);
    } else if (node instanceof TaggedNode tagged) {
      tagged(tagged);
    } else if (node instanceof RawNode raw) {
      raw(raw);
    } else if (node instanceof UnknownMember unknown) {
      unknown.bits.forEach(bit -> out.append(picker.holds(bit, false) ? '1' : '0'));
    } else {
      if (node instanceof FamilyNode family) {
        int members = family.type().pdus().size();
        picker.prefer(family.pick().isIn(Ranges.between(0, members - 1L)));
        picker.number(family.pick(), BigInteger.valueOf(random.nextInt(members)));
      }
      ((LayoutNode.Group) node).parts().forEach(this::write);
    }
  }

  private void cell(NumberNode cell) {
    if (cell.role == NumberNode.Role.FIELD && !cell.hasValue() && !cell.isRead) {
      // Nothing is known of it, so there is nothing to solve.
      out.append(
          binary(
              nearest(wish(cell), cell.named().isEmpty() ? cell.allowed : cell.named()),
              cell.width));
      return;
    }
    if (cell.names.isPresent() && !cell.named().equals(cell.allowed)) {
      picker.prefer(cell.value().isIn(cell.named()));
    }
    BigInteger number = picker.number(cell.value(), wish(cell));
    boolean flipped = suspicion.flipped.filter(cell::equals).isPresent();
    out.append(binary(flipped ? number.not() : number, cell.width));
  }

  private BigInteger wish(NumberNode cell) {
    return switch (cell.role) {
      case FIELD, TAG ->
          cell.isRead || cell.role == NumberNode.Role.TAG
              ? few()
              : new BigInteger(cell.width, random);
      case COUNT -> few();
      case PRESENCE -> wantsMore() ? BigInteger.ONE : BigInteger.ZERO;
      case CONSTANT, SPARE, LENGTH, MORE -> BigInteger.ZERO;
    };
  }

  private BigInteger nearest(BigInteger wish, Ranges values) {
    if (values.isEmpty() || values.contains(wish)) {
      return wish;
    }
    return values.parts().get(random.nextInt(values.parts().size())).low();
  }

  private boolean wantsMore() {
    return random.nextDouble() < extras;
  }

  private BigInteger few() {
    return BigInteger.valueOf(wantsMore() ? 1 + random.nextInt(3) : 0);
  }

  private void list(ListNode list) {
    list.header.ifPresent(this::cell);
    BigInteger count = picker.number(list.count(), few());
    String item = "";
    for (int index = 0;
        count.compareTo(BigInteger.valueOf(index)) > 0
            && index <= list.coding.maxItems()
            && out.length() <= MAX_BITS;
        index++) {
      if (index < Math.max(DISTINCT_ITEMS, list.unfolded())) {
        int start = out.length();
        write(list.item(index));
        item = out.substring(start);
      } else {
        out.append(item);
      }
    }
  }

  private void raw(RawNode raw) {
    for (Map.Entry<String, Integer> literal : raw.literals.entrySet()) {
      if (picker.holds(literal.getValue(), false)) {
        out.append(literal.getKey());
        return;
      }
    }
    int length = Math.min(raw.place.room(), 1 + random.nextInt(wantsMore() ? 24 : 4));
    out.append(binary(new BigInteger(length, random), length));
  }

  /** The first M-bit has been written, so each element ends with the next. */
  private void tagged(TaggedNode tagged) {
    picker.prefer(
        tagged.elements.stream().mapToInt(each -> each.sent).reduce(Bdd.FALSE, tagged.bdd::or));
    int start = out.length();
    for (TaggedNode.Element element : tagged.elements) {
      if (picker.holds(element.sent, wantsMore())) {
        int from = out.length();
        out.append(binary(BigInteger.valueOf(element.id), tagged.layout.idWidth()));
        write(element.node);
        out.append('1');
        out.append(picker.holds(element.twice, false) ? out.substring(from) : "");
      }
    }
    if (out.length() == start) {
      out.append(binary(BigInteger.valueOf(unknownId), tagged.layout.idWidth()));
      out.append(binary(BigInteger.ONE, ((Coding.Length) tagged.layout.unknown()).width()))
          .append("11");
    }
    out.setCharAt(out.length() - 1, '0');
  }
}
