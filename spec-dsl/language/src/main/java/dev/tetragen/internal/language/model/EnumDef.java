package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Named numbers.
 *
 * @param open whether a number with no name is a value too
 * @param values by ascending code
 */
public record EnumDef(
    QualifiedName name, Notes notes, Position position, int width, boolean open, List<Entry> values)
    implements NamedType {

  /** One named number. */
  public record Entry(String name, BigInteger code, Notes notes, Position position)
      implements Named {}

  @Override
  public Size size() {
    return Size.exactly(width);
  }

  /** Returns the numbers that are values of this enum. */
  public Ranges codes() {
    return open ? Ranges.ofWidth(width) : namedCodes();
  }

  public Ranges namedCodes() {
    return Ranges.of(values.stream().map(Entry::code).toList());
  }

  public Optional<Entry> named(String valueName) {
    return values.stream().filter(entry -> entry.name.equals(valueName)).findFirst();
  }

  public Optional<Entry> coded(BigInteger code) {
    return values.stream().filter(entry -> entry.code.equals(code)).findFirst();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EnumDef that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name.simple();
  }
}
