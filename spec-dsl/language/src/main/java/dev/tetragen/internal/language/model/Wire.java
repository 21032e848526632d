package dev.tetragen.internal.language.model;

/** How a value lies in the bits. */
public sealed interface Wire {

  Type type();

  Size size();

  /** Returns whether a value of {@link #type()} can still be one that this layout cannot carry. */
  default boolean isConstrained() {
    return false;
  }

  /** Returns whether it is a single row that holds a number: an unsigned one, a flag or an enum. */
  default boolean isNumber() {
    return this instanceof Unsigned
        || this instanceof Flag
        || (this instanceof Declared && type() instanceof EnumDef);
  }

  record Unsigned(int width, Ranges allowed) implements Wire {
    @Override
    public Type type() {
      return new Type.Int(allowed);
    }

    @Override
    public Size size() {
      return Size.exactly(width);
    }
  }

  record Flag() implements Wire {
    @Override
    public Type type() {
      return Type.Primitive.BOOL;
    }

    @Override
    public Size size() {
      return Size.exactly(1);
    }
  }

  /** All the bits that are left, raw. */
  record Rest() implements Wire {
    @Override
    public Type type() {
      return Type.Primitive.BITS;
    }

    @Override
    public Size size() {
      return new Size(0, Size.UNBOUNDED, true);
    }
  }

  /** A declared type, in its own layout. */
  record Declared(NamedType type) implements Wire {
    @Override
    public Size size() {
      return type.size();
    }
  }

  /** A length in bits, then content that fills it. */
  record Sized(int lengthWidth, int minLength, Wire content) implements Wire {
    public int maxLength() {
      return Size.saturate((1L << lengthWidth) - 1);
    }

    /** Returns whether some content is too short or too long. */
    public boolean limitsLength() {
      return content.size().min() < minLength || content.size().max() > maxLength();
    }

    @Override
    public Type type() {
      return content.type();
    }

    @Override
    public Size size() {
      Size inner = content.size();
      int min = Math.max(inner.min(), minLength);
      int max = Math.min(inner.max(), maxLength());
      return Size.exactly(lengthWidth).then(new Size(min, max, false));
    }

    @Override
    public boolean isConstrained() {
      return limitsLength() || content.isConstrained();
    }
  }

  /** Items one after another. Each takes at least one bit, and none is greedy. */
  sealed interface Sequence extends Wire {
    Wire item();

    int maxItems();

    @Override
    default Type type() {
      return new Type.ListOf(item().type(), maxItems());
    }

    @Override
    default boolean isConstrained() {
      return item().isConstrained();
    }
  }

  /** A count, then the items. Only a type 4 element has a minimum, and is absent when empty. */
  record Counted(int countWidth, int minItems, int maxItems, Wire item) implements Sequence {
    @Override
    public Size size() {
      return Size.exactly(countWidth).then(item.size().times(minItems, maxItems));
    }
  }

  /** As many items as earlier fields say. */
  record Repeated(Expr count, int minItems, int maxItems, Wire item) implements Sequence {
    @Override
    public Size size() {
      return item.size().times(minItems, maxItems);
    }

    @Override
    public boolean isConstrained() {
      return true;
    }
  }

  /** As many items as fill what is left. */
  record Filling(int maxItems, Wire item) implements Sequence {
    @Override
    public Size size() {
      return new Size(0, item.size().times(0, maxItems).max(), true);
    }
  }
}
