package dev.tetragen.runtime;

import dev.tetragen.runtime.internal.BitWriter;
import dev.tetragen.runtime.internal.Checks;
import dev.tetragen.runtime.internal.Internal;
import dev.tetragen.runtime.internal.Items;
import java.util.Comparator;
import java.util.List;

/**
 * A type 3/4 element whose identifier the spec does not define. It is kept, and encodes again as it
 * came.
 *
 * @param id the identifier, 0 to 15
 * @param bits the contents, 1 to 2047 bits
 */
public record UnknownElement(int id, Bits bits) {
  /** Refuses what the element's header cannot express. */
  public UnknownElement {
    Checks.inRange(id, 0, 15, "id");
    Checks.inRange(bits.length(), 1, 2047, "the length of bits");
  }

  /** Reads the length and the contents of the element at {@code index} among the unknown ones. */
  @Internal
  public static UnknownElement read(BitReader in, int id, int index) {
    try {
      int outer = in.enter(11, 1, "$length");
      UnknownElement element = new UnknownElement(id, in.readRest());
      in.leave(outer, "");
      return element;
    } catch (DecodeException refused) {
      throw refused.within("$unknown", index);
    }
  }

  /** Returns an immutable copy, if identifiers ascend and none is in the bit set {@code known}. */
  @Internal
  public static List<UnknownElement> checked(List<UnknownElement> elements, int known) {
    return elements.isEmpty() ? Items.none() : checkedCopy(elements, known);
  }

  private static List<UnknownElement> checkedCopy(List<UnknownElement> elements, int known) {
    List<UnknownElement> copy = Items.copyOf(elements);
    int previous = 0;
    for (int index = 0; index < copy.size(); index++) {
      int id = copy.get(index).id;
      Checks.require(
          (known >>> id & 1) == 0, "an unknown element has an identifier that is defined");
      Checks.require(id >= previous, "unknown elements must come by ascending identifier");
      previous = id;
    }
    return copy;
  }

  /** Returns the elements by ascending identifier, and otherwise as they came. */
  @Internal
  public static List<UnknownElement> sorted(List<UnknownElement> elements) {
    return elements.size() < 2
        ? elements
        : elements.stream().sorted(Comparator.comparingInt(UnknownElement::id)).toList();
  }

  /** Returns the bits that the elements take, with their headers. */
  @Internal
  public static int bitLength(List<UnknownElement> elements) {
    int length = 0;
    for (int index = 0; index < elements.size(); index++) {
      length += 16 + elements.get(index).bits.length();
    }
    return length;
  }

  /** Writes the elements whose identifiers lie in a range, and returns the position after them. */
  @Internal
  public static int write(
      List<UnknownElement> elements, int firstId, int lastId, byte[] buffer, int position) {
    return elements.isEmpty() ? position : writeSome(elements, firstId, lastId, buffer, position);
  }

  private static int writeSome(
      List<UnknownElement> elements, int firstId, int lastId, byte[] buffer, int position) {
    for (int index = 0; index < elements.size(); index++) {
      UnknownElement element = elements.get(index);
      if (element.id >= firstId && element.id <= lastId) {
        int header = 1 << 15 | element.id << 11 | element.bits.length();
        position = element.bits.copyTo(buffer, BitWriter.put(buffer, position, header, 16));
      }
    }
    return position;
  }
}
