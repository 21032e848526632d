package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.TypeNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Resolves type expressions, to the values that they allow and to their layout. */
final class TypeResolver {
  private static final Pattern UNSIGNED = Pattern.compile("u([0-9]{1,6})");
  private static final List<String> BUILT_IN =
      Stream.concat(
              Stream.of("bool", "bits"), IntStream.rangeClosed(1, Long.SIZE).mapToObj(n -> "u" + n))
          .toList();
  private static final int MAX_PREFIX_WIDTH = 32;

  private final Scope scope;
  private final FileScope file;

  TypeResolver(Scope scope) {
    this.scope = scope;
    this.file = scope.file();
  }

  Type type(TypeNode node) {
    return shape(node).type();
  }

  Wire wire(TypeNode node) {
    return shape(node).wire().apply(node.position());
  }

  /**
   * An alias leaves no trace in the model, so its errata and provisional choices go to its users.
   */
  Notes warnings(TypeNode node) {
    if (node instanceof TypeNode.Reference reference) {
      return file.find(reference.name()).orElse(null) instanceof Definition.OfAlias alias
          ? alias.notes()
          : Notes.NONE;
    }
    return node.parts().stream().map(this::warnings).reduce(Notes.NONE, Notes::plus);
  }

  /** Returns the layout of something that is one item of a list. */
  Wire itemWire(ResolvedType item, Position position) {
    Wire wire = item.wire().apply(position);
    if (wire.size().greedy()) {
      throw file.error(
          Code.LAYOUT,
          position,
          "each item would take all the bits that are left; give it a length with sized(n)");
    }
    if (wire.size().min() == 0) {
      throw file.error(Code.LAYOUT, position, "each item of a list must take at least one bit");
    }
    return wire;
  }

  /** Returns how many wrappers lie around the innermost type, those of an alias included. */
  int layers(TypeNode node) {
    if (node instanceof TypeNode.Reference reference) {
      return file.find(reference.name()).orElse(null) instanceof Definition.OfAlias alias
          ? alias.layers()
          : 0;
    }
    return 1 + node.parts().stream().mapToInt(this::layers).max().orElse(0);
  }

  ResolvedType shape(TypeNode node) {
    file.requireAtMost(
        Limits.TYPE_LAYERS, layers(node), node.position(), "lists and lengths around one type");
    if (node instanceof TypeNode.Reference reference) {
      ResolvedType named = named(reference.name());
      return reference.ranges().isEmpty() ? named : restricted(named, reference);
    }
    if (node instanceof TypeNode.SizedOf sized) {
      int width =
          Constants.integer(file, sized.width(), 1, MAX_PREFIX_WIDTH, "the width of a length");
      return ResolvedType.of(sized(width, 0, wire(sized.inner()), node.position()));
    }
    if (node instanceof TypeNode.CountedOf counted) {
      int width =
          Constants.integer(file, counted.width(), 1, MAX_PREFIX_WIDTH, "the width of a count");
      int most = (int) Math.min((1L << width) - 1, Limits.ITEMS);
      return ResolvedType.of(
          new Wire.Counted(width, 0, most, itemWire(shape(counted.inner()), node.position())));
    }
    return node instanceof TypeNode.ListOf list ? list(list) : withoutLayout(valueType(node));
  }

  Wire sized(int width, int minLength, Wire content, Position position) {
    Wire.Sized sized = new Wire.Sized(width, minLength, content);
    if (content.size().min() > sized.maxLength() || content.size().max() < minLength) {
      throw file.error(
          Code.LAYOUT,
          position,
          "the length can be "
              + minLength
              + ".."
              + sized.maxLength()
              + ", but the contents take "
              + content.size());
    }
    return sized;
  }

  private ResolvedType withoutLayout(Type type) {
    String hint =
        type instanceof Type.Maybe ? "; a row is made optional by `when` or `optional { }`" : "";
    return new ResolvedType(
        type,
        use -> {
          throw file.error(Code.LAYOUT, use, type + " has no layout on the wire" + hint);
        });
  }

  private Type valueType(TypeNode node) {
    if (node instanceof TypeNode.SetOf set) {
      return new Type.SetOf(key(set.inner()), capacity(set.capacity()));
    }
    if (node instanceof TypeNode.MapOf map) {
      return new Type.MapOf(key(map.key()), definite(map.value()), capacity(map.capacity()));
    }
    return new Type.Maybe(definite(((TypeNode.OptionalOf) node).inner()));
  }

  private Type definite(TypeNode node) {
    Type type = type(node);
    if (type instanceof Type.Maybe) {
      throw file.error(Code.WRONG_KIND, node.position(), "an optional type cannot stand here");
    }
    return type;
  }

  private int capacity(ExprNode node) {
    return Constants.integer(file, node, 1, Limits.ITEMS, "the capacity");
  }

  private Type key(TypeNode node) {
    Type type = type(node);
    if (!Exprs.isKey(type)) {
      throw file.error(
          Code.WRONG_KIND,
          node.position(),
          "a set or map needs an enum or a number of at most 31 bits, not " + type);
    }
    return type;
  }

  private ResolvedType named(Name name) {
    Definition definition = file.find(name).orElse(null);
    if (definition == null) {
      return ResolvedType.of(builtIn(name));
    }
    if (definition instanceof Definition.OfAlias alias) {
      return alias.shape();
    }
    if (!(definition instanceof Definition.OfType declared)) {
      throw file.error(Code.WRONG_KIND, name.position(), "'" + name + "' is not a type");
    }
    return declared.type() instanceof StructDef struct && struct.kind() == StructDef.Kind.SIGNAL
        ? withoutLayout(struct)
        : ResolvedType.of(new Wire.Declared(declared.type()));
  }

  private Wire builtIn(Name name) {
    file.names().offerBuiltIn(name, BUILT_IN);
    Matcher unsigned = UNSIGNED.matcher(name.text());
    if (unsigned.matches()) {
      int width = Integer.parseInt(unsigned.group(1));
      if (width < 1 || width > 64) {
        throw file.error(Code.OUT_OF_RANGE, name.position(), "numbers are u1 to u64");
      }
      return new Wire.Unsigned(width, Ranges.ofWidth(width));
    }
    return switch (name.text()) {
      case "bool" -> new Wire.Flag();
      case "bits" -> new Wire.Rest();
      default -> throw file.unknownTopLevel(name, Wanted.TYPE, List.of("bool", "bits"));
    };
  }

  private ResolvedType restricted(ResolvedType base, TypeNode.Reference reference) {
    if (!(base.type() instanceof Type.Int
        && base.wire().apply(reference.position()) instanceof Wire.Unsigned number)) {
      throw file.error(
          Code.TYPE_MISMATCH,
          reference.position(),
          "only a plain number can have a range, not " + base.type());
    }
    file.requireAtMost(
        Limits.OPTIONS, reference.ranges().size(), reference.position(), "values after `in`");
    List<Ranges.Range> parts = new ArrayList<>();
    for (TypeNode.Interval interval : reference.ranges()) {
      BigInteger low = Constants.number(file, interval.low(), number.allowed(), "the bound");
      BigInteger high = Constants.number(file, interval.high(), number.allowed(), "the bound");
      if (low.compareTo(high) > 0) {
        throw file.error(
            Code.OUT_OF_RANGE,
            interval.low().position(),
            "the range " + low + ".." + high + " is empty");
      }
      parts.add(new Ranges.Range(low, high));
    }
    return ResolvedType.of(
        new Wire.Unsigned(number.width(), new Ranges(parts).intersect(number.allowed())));
  }

  private ResolvedType list(TypeNode.ListOf list) {
    ResolvedType item = shape(list.inner());
    if (item.type() instanceof Type.Maybe) {
      throw file.error(Code.WRONG_KIND, list.position(), "the items of a list cannot be optional");
    }
    int most =
        list.most()
            .map(node -> Constants.integer(file, node, 1, Limits.ITEMS, "the bound"))
            .orElse(Limits.ITEMS);
    if (list.count().isEmpty()) {
      return new ResolvedType(
          new Type.ListOf(item.type(), most), use -> new Wire.Filling(most, itemWire(item, use)));
    }
    Expr count = new ExprResolver(scope).count(list.count().get());
    Ranges counts = ((Type.Int) count.type()).values().intersect(Ranges.between(0, most));
    if (counts.isEmpty()) {
      throw file.error(
          Code.OUT_OF_RANGE, list.count().get().position(), "the count must be 0.." + most);
    }
    int max = counts.max().intValue();
    return new ResolvedType(
        new Type.ListOf(item.type(), max),
        use -> new Wire.Repeated(count, counts.min().intValue(), max, itemWire(item, use)));
  }
}
