package dev.tetragen.internal.language.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a rule looks for inside its message. The first value in wire order is the one that counts.
 *
 * @param binder the local that holds the value
 * @param holders the declared types in the message that can hold it
 */
public record Carried(NamedType type, Optional<Expr.Ref> binder, Set<NamedType> holders) {

  /** Works out where a {@code type} can lie within {@code message}. */
  public static Carried within(StructDef message, NamedType type, Optional<Expr.Ref> binder) {
    Map<NamedType, Boolean> holds = new HashMap<>();
    explore(message, type, holds);
    holds.values().removeIf(can -> !can);
    return new Carried(type, binder, Set.copyOf(holds.keySet()));
  }

  private static boolean explore(Type part, NamedType wanted, Map<NamedType, Boolean> holds) {
    if (!(core(part) instanceof NamedType named)) {
      return false;
    }
    if (named.equals(wanted)) {
      return true;
    }
    if (!holds.containsKey(named)) {
      boolean any = false;
      if (named instanceof StructDef struct) {
        for (Field field : struct.fields()) {
          any |= explore(field.type(), wanted, holds);
        }
      } else if (named instanceof UnionDef union) {
        for (UnionDef.Variant variant : union.variants()) {
          any |= explore(variant.type(), wanted, holds);
        }
      }
      holds.put(named, any);
    }
    return holds.getOrDefault(named, false);
  }

  private static Type core(Type type) {
    return type.present() instanceof Type.Container container
        ? core(contentOf(container))
        : type.present();
  }

  /** Returns the type of a list's items, or of a map's values. */
  public static Type contentOf(Type.Container container) {
    return container instanceof Type.MapOf map ? map.value() : container.item();
  }

  private boolean mayLieIn(Type part) {
    return core(part) instanceof NamedType named && (named.equals(type) || holders.contains(named));
  }

  /** Returns the fields to look in, in wire order. */
  public List<Field> fieldsOf(StructDef struct) {
    List<Field> tagged = struct.tagged().stream().map(Trailer.Tagged::field).toList();
    return Stream.concat(
            struct.fields().stream().filter(field -> !tagged.contains(field)), tagged.stream())
        .filter(field -> mayLieIn(field.type()))
        .toList();
  }

  /** Returns the variants to look in. */
  public List<UnionDef.Variant> variantsOf(UnionDef union) {
    return union.variants().stream().filter(variant -> mayLieIn(variant.type())).toList();
  }
}
