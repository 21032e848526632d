package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tag, then the fields of the alternative that it names. */
public record ChoiceDef(
    QualifiedName name,
    Notes notes,
    Position position,
    int tagWidth,
    List<Alternative> alternatives,
    Size size)
    implements UnionDef {

  /** An alternative; its struct does not include the tag. */
  public record Alternative(BigInteger tag, StructDef struct) {
    public String name() {
      return struct.name().simple();
    }
  }

  public Ranges tags() {
    return Ranges.of(alternatives.stream().map(Alternative::tag).toList());
  }

  @Override
  public List<Variant> variants() {
    return alternatives.stream().map(each -> new Variant(each.name(), each.struct)).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChoiceDef that && name.equals(that.name);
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
