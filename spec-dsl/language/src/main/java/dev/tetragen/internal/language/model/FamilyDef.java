package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * PDUs and other families, told apart by their own rows.
 *
 * @param open whether bits that match no member are kept
 * @param signatures one for each PDU, those of inner families included
 */
public record FamilyDef(
    QualifiedName name,
    Notes notes,
    Position position,
    boolean open,
    List<Variant> variants,
    List<Signature> signatures,
    Dispatch dispatch,
    Size size)
    implements UnionDef {

  /** A row at a fixed offset, with the values that a PDU allows there. */
  public record Discriminator(String path, int offset, int width, Ranges allowed) {
    public int end() {
      return offset + width;
    }
  }

  /** The rows by which {@code pdu} is recognized, in wire order. */
  public record Signature(StructDef pdu, List<Discriminator> keys) {}

  public List<StructDef> pdus() {
    return signatures.stream().map(Signature::pdu).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FamilyDef that && name.equals(that.name);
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
