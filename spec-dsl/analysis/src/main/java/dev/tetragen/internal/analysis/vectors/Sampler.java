package dev.tetragen.internal.analysis.vectors;

import static dev.tetragen.internal.language.model.Value.Raw.binary;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/** Makes random values. They nearly always encode; the caller must ask the encoder. */
final class Sampler {
  /** How many parts a value of the usual size may have before the rest is kept small. */
  static final int USUAL = 40;

  private static final int MAX_PARTS = 2_000_000;

  private final Random random;
  private int parts;
  private int allowance;

  Sampler(long seed) {
    random = new Random(seed);
  }

  /** Starts a value. After {@code allowance} parts, whatever may be left out is. */
  void start(int allowance) {
    this.parts = 0;
    this.allowance = allowance;
  }

  /** Makes something as small as it can be. */
  <T> T small(Supplier<T> making) {
    int before = allowance;
    allowance = 0;
    T made = making.get();
    allowance = before;
    return made;
  }

  boolean isSmall() {
    return parts >= allowance;
  }

  /** Decides whether to add something that may be left out. */
  boolean wantsMore() {
    return !isSmall() && flip();
  }

  boolean flip() {
    return random.nextBoolean();
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  int few() {
    return isSmall() ? 0 : below(4);
  }

  BigInteger number(Ranges ranges) {
    Ranges.Range range = pick(ranges.parts());
    BigInteger count = range.high().subtract(range.low()).add(BigInteger.ONE);
    return switch (below(8)) {
      case 0 -> range.low();
      case 1 -> range.high();
      default -> range.low().add(new BigInteger(bits(count.bitLength() + 8), 2).mod(count));
    };
  }

  String bits(int length) {
    StringBuilder bits = new StringBuilder(length);
    for (int index = 0; index < length; index++) {
      bits.append(flip() ? '1' : '0');
    }
    return bits.toString();
  }

  Value of(Type declared) {
    if (++parts > MAX_PARTS) {
      throw new CodecFault("is too large for a vector", "", 0);
    }
    Type type = declared.present();
    Optional<Ranges> numbers = type.numbers();
    if (numbers.isPresent()) {
      return new Value.Num(number(numbers.get()));
    }
    if (type instanceof Type.Container list) {
      return resized(list.item(), List.of(), Math.min(few(), list.capacity()));
    }
    if (type instanceof UnionDef union) {
      return Goals.keepsUnknownMember(union) && wantsMore() && flip()
          ? unknown((FamilyDef) union, 0)
          : member(union);
    }
    if (type instanceof StructDef struct) {
      return ValueDraft.random(struct, this).value();
    }
    return type == Type.Primitive.BOOL
        ? Value.of(flip())
        : raw((Type.Primitive) type, few() * below(12) * Texts.unit((Type.Primitive) type));
  }

  /** Returns raw bits, or the longest text that fits in as many. */
  Value raw(Type.Primitive type, int length) {
    String bits = bits(Math.max(0, length - length % Texts.unit(type)));
    if (!type.isText()) {
      return new Value.Raw(bits);
    }
    // Random bits hold half a surrogate pair sooner than a whole one.
    String text =
        Texts.decode(type, bits)
            .orElseGet(
                () ->
                    "\uD83D\uDCFB".repeat(bits.length() / 32)
                        + "\u20AC".repeat(bits.length() / 16 % 2));
    return new Value.Raw(Texts.encode(type, text).orElseThrow());
  }

  /** Cuts a list, or fills it up. */
  Value resized(Type item, List<Value> items, int size) {
    List<Value> resized = new ArrayList<>(items.subList(0, Math.min(size, items.size())));
    while (resized.size() < size) {
      resized.add(of(item));
    }
    return new Value.Sequence(resized);
  }

  private Value member(UnionDef union) {
    int shortest =
        union.variants().stream().mapToInt(each -> each.type().size().min()).min().orElseThrow();
    // Not always the shortest: that one may have no value, or one of no bits where bits are needed.
    boolean any = !isSmall() || (allowance > 0 && flip());
    return variant(
        pick(
            union.variants().stream()
                .filter(each -> any || each.type().size().min() == shortest)
                .toList()));
  }

  Value variant(UnionDef.Variant variant) {
    Value content = variant.type() instanceof FamilyDef inner ? member(inner) : of(variant.type());
    return new Value.Variant(variant.name(), content);
  }

  /** Returns a PDU that matches no member: of {@code length} bits, or as few more as it takes. */
  Value unknown(FamilyDef family, int length) {
    StringBuilder bits = new StringBuilder(bits(length > 0 ? length : few() * below(12)));
    Dispatch node = family.dispatch();
    while (node instanceof Dispatch.Test test) {
      Ranges gap = Ranges.ofWidth(test.width()).minus(test.matched());
      List<Dispatch.Branch> deeper =
          test.branches().stream().filter(branch -> branch.next().hasGap()).toList();
      int end = test.offset() + test.width();
      bits.append(bits(Math.max(0, end - bits.length())));
      if (deeper.isEmpty() || (!gap.isEmpty() && flip())) {
        bits.replace(test.offset(), end, binary(number(gap), test.width()));
        break;
      }
      Dispatch.Branch branch = pick(deeper);
      bits.replace(test.offset(), end, binary(number(branch.values()), test.width()));
      node = branch.next();
    }
    return new Value.Variant(Value.UNKNOWN, new Value.Raw(bits.toString()));
  }
}
