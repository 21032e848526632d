package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Extent;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Holdings;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Resolves type expressions, to the values that they allow and to their layout. */
final class TypeResolver {
  private static final Pattern NUMBER = Pattern.compile("([ui])([0-9]{1,6})");
  private static final List<String> WORDS = List.of("bool", "bits", "latin1", "utf16", "gsm7");
  private static final List<String> BUILT_IN =
      Stream.of(
              WORDS.stream(),
              IntStream.rangeClosed(1, Long.SIZE).mapToObj(n -> "u" + n),
              IntStream.rangeClosed(2, Long.SIZE).mapToObj(n -> "i" + n))
          .flatMap(names -> names)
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
      if (reference.arguments().isPresent()) {
        return ResolvedType.of(applied(reference.name(), reference.arguments().get()));
      }
      ResolvedType named = named(reference.name());
      return reference.ranges().isEmpty() ? named : restricted(named, reference);
    }
    if (node instanceof TypeNode.Within within) {
      int unit =
          switch (within.unit().text()) {
            case "bits" -> 1;
            case "octets" -> Byte.SIZE;
            default -> {
              file.names().offerBuiltIn(within.unit(), List.of("bits", "octets"));
              throw file.error(
                  Code.WRONG_KIND, within.unit().position(), "a length is in `bits` or `octets`");
            }
          };
      return ResolvedType.of(within(within.length(), unit, wire(within.inner())));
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
    if (content.size().greedy() && Holdings.hasFill(content.type())) {
      throw file.error(
          Code.LAYOUT,
          position,
          "the contents have fill bits, so their length must be a field: use `within`");
    }
    return sized;
  }

  private Wire within(ExprNode length, int unit, Wire content) {
    Expr count = new ExprResolver(scope).count(length);
    Expr bits =
        unit == 1
            ? count
            : Exprs.product(count, Expr.Operation.TIMES, Exprs.number(BigInteger.valueOf(unit)));
    Ranges given = ((Type.Int) bits.type()).values();
    Ranges possible = given.intersect(Ranges.between(content.size().min(), content.size().max()));
    if (possible.isEmpty()) {
      throw file.error(
          Code.LAYOUT,
          length.position(),
          "the length can be " + given + ", but the contents take " + content.size());
    }
    return new Wire.Bounded(
        new Extent.Given(bits, possible.min().intValue(), possible.max().intValue()), content);
  }

  /** Resolves {@code bits(n)}, text of n characters, or a type with its arguments. */
  private Wire applied(Name name, List<ExprNode.Argument> given) {
    if (!file.declares(name)
        && List.of("sized", "counted", "set", "map", "within").contains(name.text())) {
      throw file.error(Code.WRONG_KIND, name.position(), "a type must follow `" + name + "(...)`");
    }
    Type type = named(name).type();
    boolean lone = given.size() == 1 && given.get(0).label().isEmpty() && !given.get(0).spread();
    if (lone
        && type != Type.Primitive.GSM7
        && type instanceof Type.Primitive plain
        && named(name).wire().apply(name.position()) instanceof Wire.Rest) {
      return within(given.get(0).value(), Texts.unit(plain), new Wire.Rest(plain));
    }
    if (!(file.find(name).orElse(null) instanceof Definition.OfType
            && type instanceof NamedType declared)
        || declared.parameters().isEmpty()) {
      throw file.error(
          Code.ARGUMENTS,
          name.position(),
          "'" + name + "' has no parameters; `within(n octets) " + name + "` gives it a length");
    }
    List<Field> parameters = declared.parameters();
    ExprResolver exprs = new ExprResolver(scope);
    if (given.stream().anyMatch(ExprNode.Argument::spread)) {
      throw file.error(Code.ARGUMENTS, name.position(), "the arguments of a type cannot have `..`");
    }
    Map<String, ExprNode> byName =
        lone && parameters.size() == 1
            ? Map.of(parameters.get(0).name(), given.get(0).value())
            : Arguments.match(exprs, name, parameters, given, Set.of());
    return new Wire.Declared(
        declared,
        Abandoned.all(
            parameters,
            each -> exprs.argument(Objects.requireNonNull(byName.get(each.name())), each)));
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
    if (!declared.type().parameters().isEmpty()) {
      String form =
          declared.type().parameters().stream()
              .map(each -> each.name() + ": ...")
              .collect(Collectors.joining(", "));
      return new ResolvedType(
          declared.type(),
          use -> {
            throw file.error(
                Code.ARGUMENTS,
                use,
                "in a row this needs its arguments: " + name + "(" + form + ")");
          });
    }
    return declared.type() instanceof StructDef struct && struct.kind() == StructDef.Kind.SIGNAL
        ? withoutLayout(struct)
        : ResolvedType.of(new Wire.Declared(declared.type()));
  }

  private Wire builtIn(Name name) {
    file.names().offerBuiltIn(name, BUILT_IN);
    Matcher number = NUMBER.matcher(name.text());
    if (number.matches()) {
      int width = Integer.parseInt(number.group(2));
      boolean signed = number.group(1).equals("i");
      if (width < (signed ? 2 : 1) || width > 64) {
        throw file.error(
            Code.OUT_OF_RANGE,
            name.position(),
            signed ? "signed numbers are i2 to i64" : "numbers are u1 to u64");
      }
      BigInteger lowest = signed ? BigInteger.ONE.shiftLeft(width - 1).negate() : BigInteger.ZERO;
      return new Wire.Numeric(width, Ranges.ofWidth(width).shift(lowest), signed, Optional.empty());
    }
    if (!WORDS.contains(name.text())) {
      throw file.unknownTopLevel(name, Wanted.TYPE, WORDS);
    }
    return name.text().equals("bool")
        ? new Wire.Flag()
        : new Wire.Rest(Type.Primitive.valueOf(name.text().toUpperCase(Locale.ROOT)));
  }

  private ResolvedType restricted(ResolvedType base, TypeNode.Reference reference) {
    Wire wire = base.type().numbers().isPresent() ? base.wire().apply(reference.position()) : null;
    if (wire instanceof Wire.Declared declared && declared.type() instanceof EnumDef named) {
      wire = new Wire.Numeric(named.width(), named.codes(), false, Optional.of(named));
    }
    if (!(wire instanceof Wire.Numeric number)) {
      throw file.error(
          Code.TYPE_MISMATCH,
          reference.position(),
          "only a plain number or an enum can have a range, not " + base.type());
    }
    file.requireAtMost(
        Limits.OPTIONS, reference.ranges().size(), reference.position(), "values after `in`");
    Ranges allowed =
        Constants.ranges(file, reference.ranges(), number.type()).intersect(number.allowed());
    if (allowed.isEmpty()) {
      throw file.error(Code.OUT_OF_RANGE, reference.position(), "this leaves no value");
    }
    return ResolvedType.of(
        new Wire.Numeric(number.width(), allowed, number.signed(), number.named()));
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
