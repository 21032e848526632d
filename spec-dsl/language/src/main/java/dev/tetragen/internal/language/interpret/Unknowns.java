package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks the unknown members and elements that stand for all: enough to differ in every way that a
 * system can tell. Shorter ones come first, since they fit wherever a longer one does.
 *
 * @param room the most bits that the value may have
 */
record Unknowns(Scrutiny scrutiny, int room) {
  private static final int LONGEST = 4096;
  private static final int PATIENCE = 200_000;

  /** Values of a row at a fixed offset. */
  private record Test(int offset, int width, Ranges values) {
    /** Returns whether bits that start so can still pass. */
    boolean allows(String start) {
      int known = Math.min(start.length() - offset, width);
      if (known <= 0) {
        return true;
      }
      BigInteger low =
          new BigInteger(start.substring(offset, offset + known), 2).shiftLeft(width - known);
      BigInteger high = low.add(BigInteger.ONE.shiftLeft(width - known)).subtract(BigInteger.ONE);
      return values.overlaps(Ranges.between(low, high));
    }
  }

  /** Returns unknown members from each span of lengths that the system's checks treat alike. */
  List<Value> members(FamilyDef family) {
    List<List<Test>> ways = new ArrayList<>();
    waysToMiss(family.dispatch(), List.of(), ways);
    int wanted = Math.max(1, scrutiny.distinct());
    List<Value> members = new ArrayList<>();
    int length = ways.stream().mapToInt(Unknowns::end).min().orElse(Size.UNBOUNDED);
    while (!ways.isEmpty() && length <= room) {
      int last =
          scrutiny
              .limits()
              .intersect(Ranges.between(length, room))
              .values()
              .findFirst()
              .map(BigInteger::intValue)
              .orElse(room);
      Search search = new Search(family, wanted);
      for (; length <= last && search.found.size() < wanted; length++) {
        for (List<Test> way : ways) {
          search.start(way, length);
        }
      }
      search.found.forEach(
          bits -> members.add(new Value.Variant(Value.UNKNOWN, new Value.Raw(bits))));
      if (members.size() > Limits.CHOICES) {
        throw tooMany(family);
      }
      if (last == room) {
        break;
      }
      length = last + 1;
    }
    return members;
  }

  private static TooManyValues tooMany(FamilyDef family) {
    return new TooManyValues(
        "the system can tell too many unknown members of "
            + family
            + " apart, by `==` or by their length");
  }

  private static int end(List<Test> way) {
    return way.stream().mapToInt(test -> test.offset + test.width).max().orElse(0);
  }

  private static void waysToMiss(Dispatch node, List<Test> passed, List<List<Test>> ways) {
    if (node instanceof Dispatch.Test test) {
      Function<Ranges, List<Test>> then =
          values ->
              Stream.concat(
                      passed.stream(), Stream.of(new Test(test.offset(), test.width(), values)))
                  .toList();
      Ranges unmatched = Ranges.ofWidth(test.width()).minus(test.matched());
      if (!unmatched.isEmpty()) {
        ways.add(then.apply(unmatched));
      }
      test.branches().forEach(each -> waysToMiss(each.next(), then.apply(each.values()), ways));
    }
  }

  /** Goes through strings of bits in order, until it has enough that match no member. */
  private static final class Search {
    private final FamilyDef family;
    private final int wanted;
    private final List<String> found = new ArrayList<>();
    private int tries;

    Search(FamilyDef family, int wanted) {
      this.family = family;
      this.wanted = wanted;
    }

    void start(List<Test> way, int length) {
      if (length > LONGEST) {
        throw new TooManyValues(
            "it would take an unknown member of " + family + " with over " + LONGEST + " bits");
      }
      if (end(way) <= length) {
        extend("", way, length);
      }
    }

    private void extend(String start, List<Test> way, int length) {
      if (found.size() == wanted || !way.stream().allMatch(test -> test.allows(start))) {
        return;
      }
      if (++tries > PATIENCE) {
        throw tooMany(family);
      }
      if (start.length() < end(way)) {
        extend(start + "0", way, length);
        extend(start + "1", way, length);
      } else {
        strings(length - start.length())
            .limit(wanted - found.size())
            .forEach(rest -> found.add(start + rest));
      }
    }
  }

  private static Stream<String> strings(int length) {
    // The leading 1 keeps the zeros.
    return Ranges.ofWidth(length)
        .values()
        .map(each -> each.setBit(length).toString(2).substring(1));
  }

  /** Returns the lists of unknown elements for a struct: the empty one, and any that matter. */
  List<List<Value.Unknown>> elements(StructDef struct) {
    List<Integer> free =
        IntStream.range(0, 1 << Trailer.ID_WIDTH)
            .filter(id -> struct.tagged().stream().noneMatch(element -> element.id() == id))
            .boxed()
            .toList();
    List<List<Value.Unknown>> lists = new ArrayList<>(List.of(List.of()));
    // The header, and one bit.
    long shortest = struct.size().min() + 1L + Trailer.ID_WIDTH + Trailer.LENGTH_WIDTH + 1;
    if (free.isEmpty() || room < shortest) {
      return lists;
    }
    if (scrutiny.limits().overlaps(Ranges.between(0, room - 1L))) {
      throw new TooManyValues(
          "the system checks the length of "
              + struct
              + ", which can keep unknown type 3/4 elements of any length");
    }
    IntStream.rangeClosed(1, Trailer.LENGTH_WIDTH)
        .boxed()
        .flatMap(Unknowns::strings)
        .flatMap(bits -> free.stream().map(id -> List.of(new Value.Unknown(id, bits))))
        .limit(scrutiny.distinct())
        .forEach(lists::add);
    return lists;
  }
}
