package dev.tetragen.internal.generator.layout;

import dev.tetragen.internal.language.model.Field;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The segments of a struct, in wire order. A signal has none. */
public record StructLayout(List<Segment> segments) {
  /** Returns the segments of one kind, at any depth. */
  public <T extends Segment> List<T> all(Class<T> kind) {
    return segments.stream().flatMap(segment -> segment.all(kind).stream()).toList();
  }

  public List<Segment.Read> reads() {
    return all(Segment.Read.class);
  }

  public Segment.Read read(String name) {
    return reads().stream().filter(read -> read.name().equals(name)).findFirst().orElseThrow();
  }

  /** Returns the type 3/4 elements, if it can have any, known or not. */
  public Optional<Segment.Tagged> tagged() {
    return all(Segment.Tagged.class).stream().findFirst();
  }

  /** Returns the constants that the spec names. */
  public Stream<Field> constants() {
    return all(Segment.Constant.class).stream()
        .filter(Segment.Constant::checked)
        .map(Segment.Constant::field);
  }
}
