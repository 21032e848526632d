package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tag, then the fields of the alternative that it names.
 *
 * @param tagWidth 0 if the first parameter is the tag
 */
public record ChoiceDef(
    QualifiedName name,
    Notes notes,
    Position position,
    List<Field> parameters,
    int tagWidth,
    List<Alternative> alternatives,
    Size size)
    implements UnionDef {

  /**
   * An alternative.
   *
   * @param keepsTag whether the tag is the first row of its struct, as it must be if there are
   *     several
   */
  public record Alternative(Ranges tags, boolean keepsTag, StructDef struct) {
    public String name() {
      return struct.name().simple();
    }
  }

  public Ranges tags() {
    return new Ranges(alternatives.stream().flatMap(each -> each.tags.parts().stream()).toList());
  }

  /** Returns the bits before the struct of an alternative. */
  public int headerOf(Alternative alternative) {
    return alternative.keepsTag ? 0 : tagWidth;
  }

  public Alternative alternative(String alternativeName) {
    return alternatives.stream()
        .filter(each -> each.name().equals(alternativeName))
        .findFirst()
        .orElseThrow();
  }

  public Optional<Alternative> tagged(BigInteger tag) {
    return alternatives.stream().filter(each -> each.tags.contains(tag)).findFirst();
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
