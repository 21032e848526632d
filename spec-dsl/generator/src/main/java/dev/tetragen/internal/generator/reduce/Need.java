package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Type;
import java.util.HashMap;
import java.util.Map;

/**
 * How much of a value is read.
 *
 * @param parts for an outline, what is read of each of its {@link ValueParts}
 */
public record Need(Extent extent, Map<String, Need> parts) {
  /**
   * An outline is a number or truth, a set, the keys of a map, the length of a list, the name of a
   * variant, and whether an optional value is there.
   */
  public enum Extent {
    NOTHING,
    OUTLINE,
    WHOLE
  }

  public static final Need NOTHING = new Need(Extent.NOTHING, Map.of());
  public static final Need WHOLE = new Need(Extent.WHOLE, Map.of());
  static final Need OUTLINE = new Need(Extent.OUTLINE, Map.of());

  /** Returns the need for a value of which this is the need for one part. */
  Need within(String part) {
    return isNothing() ? OUTLINE : new Need(Extent.OUTLINE, Map.of(part, this));
  }

  public boolean isNothing() {
    return extent == Extent.NOTHING;
  }

  public Need part(String name) {
    return extent == Extent.OUTLINE ? parts.getOrDefault(name, NOTHING) : this;
  }

  /** Returns whether it leaves out nothing of a value of {@code type}. */
  public boolean covers(Type type) {
    if (extent != Extent.OUTLINE) {
      return extent == Extent.WHOLE;
    }
    if (type.present() instanceof Type.Container container) {
      return container instanceof Type.SetOf
          || part(ValueParts.contentOf(container)).covers(Carried.contentOf(container));
    }
    return ValueParts.typesOf(type).entrySet().stream()
        .allMatch(each -> part(each.getKey()).covers(each.getValue()));
  }

  Need and(Need other) {
    if (extent != Extent.OUTLINE || other.extent != Extent.OUTLINE) {
      return extent.compareTo(other.extent) >= 0 ? this : other;
    }
    Map<String, Need> both = new HashMap<>(parts);
    other.parts.forEach((name, need) -> both.merge(name, need, Need::and));
    return new Need(Extent.OUTLINE, both);
  }
}
