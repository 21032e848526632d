package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.FamilyDef.Discriminator;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds the decision tree of a family from the keys of its PDUs, which exclude each other. */
final class DispatchBuilder {
  /** A PDU that may still be the one, with the keys that are not yet tested. */
  record Candidate(UnionDef.Variant member, List<Discriminator> keys) {
    Optional<Discriminator> keyAt(Discriminator place) {
      return keys.stream().filter(key -> Discriminators.sameRow(key, place)).findFirst();
    }
  }

  /**
   * Returns what a candidate allows at {@code place}: a wider row there counts with its top bits.
   */
  private static Ranges allowedAt(Candidate candidate, Discriminator place) {
    for (Discriminator key : candidate.keys) {
      if (key.offset() == place.offset()) {
        int below = key.width() - place.width();
        return new Ranges(
            key.allowed().parts().stream()
                .map(
                    range ->
                        new Ranges.Range(
                            range.low().shiftRight(below), range.high().shiftRight(below)))
                .toList());
      }
    }
    return Ranges.ofWidth(place.width());
  }

  private record Part(Ranges values, List<Candidate> candidates) {}

  private DispatchBuilder() {}

  static Dispatch build(List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      if (candidate.keys.isEmpty()) {
        return new Dispatch.Member(candidate.member);
      }
    }
    // The row that ends first is one that every candidate is long enough to have.
    Discriminator place =
        candidates.stream()
            .flatMap(candidate -> candidate.keys.stream())
            .min(
                Comparator.comparingInt(Discriminator::end).thenComparingInt(Discriminator::offset))
            .orElseThrow();
    List<Part> parts = List.of(new Part(Ranges.ofWidth(place.width()), List.of()));
    for (Candidate candidate : candidates) {
      parts = split(parts, candidate, place);
    }
    Map<Dispatch, Ranges> valuesByOutcome = new LinkedHashMap<>();
    parts.stream()
        .filter(part -> !part.candidates.isEmpty())
        .sorted(Comparator.comparing(part -> part.values.min()))
        .forEach(part -> valuesByOutcome.merge(build(part.candidates), part.values, Ranges::union));
    return new Dispatch.Test(
        place.path(),
        place.offset(),
        place.width(),
        valuesByOutcome.entrySet().stream()
            .map(entry -> new Dispatch.Branch(entry.getValue(), entry.getKey()))
            .toList());
  }

  /** Adds a candidate to the values that it allows at {@code place}. */
  private static List<Part> split(List<Part> parts, Candidate candidate, Discriminator place) {
    Optional<Discriminator> key = candidate.keyAt(place);
    Ranges allowed = allowedAt(candidate, place);
    List<Discriminator> untested = new ArrayList<>(candidate.keys);
    key.ifPresent(untested::remove);
    Candidate tested = new Candidate(candidate.member, untested);
    List<Part> finer = new ArrayList<>();
    for (Part part : parts) {
      if (!part.values.overlaps(allowed)) {
        finer.add(part);
        continue;
      }
      Ranges shared = part.values.intersect(allowed);
      finer.add(
          new Part(shared, Stream.concat(part.candidates.stream(), Stream.of(tested)).toList()));
      if (!shared.equals(part.values)) {
        finer.add(new Part(part.values.minus(allowed), part.candidates));
      }
    }
    return finer;
  }
}
