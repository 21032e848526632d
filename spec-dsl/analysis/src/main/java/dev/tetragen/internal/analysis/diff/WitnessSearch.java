package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.analysis.diff.layout.LayoutComparer;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.WireRow;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a witness. Nothing is shown that the interpreter has not read with both types. */
final class WitnessSearch {
  private static final int ENOUGH = 12;
  private static final int RANDOM_VECTORS = 100;
  private static final int LONGEST_FOR_VECTORS = 1 << 16;

  /**
   * Bits that read differently.
   *
   * @param plain whether they are refused, or a field has another number: no renaming explains that
   * @param sendable whether the old encoder writes just these bits
   */
  private record Candidate(Witness witness, boolean plain, boolean sendable) {
    boolean isIdeal() {
      return plain && sendable && !witness.bits().isEmpty();
    }
  }

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparing((Candidate each) -> each.witness.bits().isEmpty())
          .thenComparing(each -> !each.plain)
          .thenComparing(each -> !each.sendable)
          .thenComparingInt(each -> each.witness.bits().length());

  private final NamedType before;
  private final NamedType after;
  private final List<Candidate> found = new ArrayList<>();

  WitnessSearch(NamedType before, NamedType after) {
    this.before = before;
    this.after = after;
  }

  /** Returns any value of a PDU that the new spec cannot read at all. */
  static Optional<Witness> ofRemoved(NamedType type) {
    List<Vector> vectors = new ArrayList<>();
    new VectorSearch(type, 0, vectors::add).addRandom(RANDOM_VECTORS / 10);
    Witness.Reading gone = Witness.Reading.of(new CodecFault("there is no such type", "", 0));
    return vectors.stream()
        .map(Vector::bits)
        .min(Comparator.comparingInt(String::length))
        .map(
            bits ->
                new Witness(
                    bits, Witness.Reading.of(type, Decoder.decode(type, bits).value()), gone));
  }

  Optional<Witness> run(LayoutComparer layouts) {
    layouts.examples(
        before,
        after,
        bits -> {
          judge(bits).ifPresent(found::add);
          return found.size() >= ENOUGH || found.stream().anyMatch(Candidate::isIdeal);
        });
    if (found.isEmpty() && before.size().min() <= LONGEST_FOR_VECTORS) {
      new VectorSearch(before, 0, this::consider).run(RANDOM_VECTORS);
    }
    return found.stream().min(BEST_FIRST).map(Candidate::witness);
  }

  /** A vector was not made for the change, so only a plain difference counts. */
  private void consider(Vector vector) {
    if (vector instanceof Vector.Valid valid
        && valid.bits().equals(valid.canonical())
        && !usesReserved(before, valid.value())) {
      judge(valid.bits()).filter(Candidate::plain).ifPresent(found::add);
    }
  }

  private Optional<Candidate> judge(String bits) {
    Decoder.Decoded old;
    try {
      old = Decoder.decode(before, bits);
    } catch (CodecFault refused) {
      return Optional.empty();
    }
    Witness.Reading reading;
    boolean plain;
    try {
      Decoder.Decoded now = Decoder.decode(after, bits);
      reading = Witness.Reading.of(after, now.value());
      plain = aFieldDiffers(old.rows(), now.rows());
    } catch (CodecFault refused) {
      reading = Witness.Reading.of(refused);
      plain = true;
    }
    Witness witness = new Witness(bits, Witness.Reading.of(before, old.value()), reading);
    return witness.before().json().equals(reading.json())
        ? Optional.empty()
        : Optional.of(
            new Candidate(witness, plain, Encoder.encode(before, old.value()).equals(bits)));
  }

  private static boolean aFieldDiffers(List<WireRow> before, List<WireRow> after) {
    Map<String, WireRow> rows = new HashMap<>();
    before.stream()
        .filter(row -> !row.path().contains("$"))
        .forEach(row -> rows.put(row.path(), row));
    return after.stream()
        .anyMatch(
            row -> {
              WireRow old = rows.get(row.path());
              return old != null
                  && !old.meaning().equals(row.meaning())
                  && !new BigInteger(old.bits(), 2).equals(new BigInteger(row.bits(), 2));
            });
  }

  private static boolean usesReserved(Type declared, Value value) {
    Type type = declared.present();
    if (value instanceof Value.Struct fields) {
      return !fields.unknown().isEmpty()
          || ((StructDef) type)
              .fields().stream()
                  .anyMatch(each -> usesReserved(each.type(), fields.get(each.name())));
    }
    if (value instanceof Value.Variant variant) {
      return ((UnionDef) type)
          .variant(variant.name())
          .map(known -> usesReserved(known.type(), variant.content()))
          .orElse(true);
    }
    if (value instanceof Value.Sequence list) {
      return list.items().stream()
          .anyMatch(item -> usesReserved(((Type.Container) type).item(), item));
    }
    return value.isPresent()
        && type instanceof EnumDef named
        && named.coded(value.number()).isEmpty();
  }
}
