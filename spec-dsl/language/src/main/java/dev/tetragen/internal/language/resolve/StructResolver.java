package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.RowNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the rows of a PDU, an element or an alternative, and the fields of a signal. */
final class StructResolver {
  private static final int MAX_SPARE = 4096;

  private final FileScope file;
  private final Scope scope;
  private final TypeResolver types;
  private final UniqueNames unique;
  private final List<Field> fields = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> optionalRows = new ArrayList<>();
  private final List<Trailer.Tagged> tagged = new ArrayList<>();
  private boolean hasOptionalBlock;
  private boolean failed;
  private boolean wrongConstant;
  private @Nullable Field greedy;

  private StructResolver(FileScope file) {
    this.file = file;
    this.scope = new Scope(file);
    this.types = new TypeResolver(scope);
    this.unique = file.uniqueNames();
  }

  static StructDef declared(FileScope file, DeclarationNode.Struct node) {
    StructDef.Kind kind = node.pdu() ? StructDef.Kind.PDU : StructDef.Kind.ELEMENT;
    StructResolver resolver = new StructResolver(file);
    StructDef struct = resolver.resolve(file.spec(), node.name(), node.notes(), kind, node.rows());
    if (node.width().isPresent()) {
      int width = Constants.integer(file, node.width().get(), 0, Size.UNBOUNDED - 1, "the width");
      if (struct.size().min() != width || struct.size().max() != width) {
        file.report(
            Code.WIDTH_MISMATCH,
            node.width().get().position(),
            "'"
                + node.name()
                + "' is declared with "
                + Size.exactly(width)
                + ", but its rows take "
                + struct.size());
      }
    }
    if (resolver.wrongConstant && !file.leniency().isOn()) {
      throw new Abandoned();
    }
    return struct;
  }

  static StructDef alternative(FileScope file, QualifiedName choice, DeclarationNode.Case node) {
    return new StructResolver(file)
        .resolve(
            choice.toString(), node.name(), node.notes(), StructDef.Kind.ALTERNATIVE, node.rows());
  }

  static StructDef signal(FileScope file, DeclarationNode.Signal node) {
    StructResolver resolver = new StructResolver(file);
    List<Field> fields = file.leniency().all(node.rows(), resolver::signalField);
    Fields.checkLimit(file, node.name(), fields);
    StructDef signal =
        new StructDef(
            file.qualify(node.name()),
            node.notes(),
            node.name().position(),
            StructDef.Kind.SIGNAL,
            fields,
            List.of(),
            Optional.empty(),
            Size.NOTHING);
    file.typeExtents().check(file, signal);
    return signal;
  }

  private Field signalField(RowNode node) {
    if (!(node instanceof RowNode.FieldRow row)
        || row.carrier().isPresent()
        || row.constant().isPresent()
        || row.condition().isPresent()) {
      throw file.error(
          Code.LAYOUT,
          node.position(),
          "a signal has no encoding, only fields: `name : type`, or `name : type?` if optional");
    }
    unique.require(row.name());
    return Fields.withDefault(file, field(row, types.type(row.type())), row.defaultValue());
  }

  private StructDef resolve(
      String namespace, Name name, Notes notes, StructDef.Kind kind, List<RowNode> nodes) {
    announce(nodes);
    nodes.forEach(node -> add(node, false));
    if (failed && !file.leniency().isOn()) {
      throw new Abandoned();
    }
    Fields.checkLimit(file, name, fields);
    file.requireAtMost(
        Limits.ROWS, rows.size() + optionalRows.size(), name.position(), "rows in '" + name + "'");
    tagged.sort(Comparator.comparingInt(Trailer.Tagged::id));
    boolean hasMoreBits = kind == StructDef.Kind.PDU || !tagged.isEmpty();
    Optional<Trailer> trailer =
        hasOptionalBlock
            ? Optional.of(new Trailer(List.copyOf(optionalRows), List.copyOf(tagged), hasMoreBits))
            : Optional.empty();
    if (hasOptionalBlock && hasMoreBits) {
      requireNothingGreedy();
    }
    Size size =
        rows.stream()
            .map(Row::size)
            .reduce(Size.NOTHING, Size::then)
            .then(trailer.map(Trailer::size).orElse(Size.NOTHING));
    StructDef struct =
        new StructDef(
            new QualifiedName(namespace, name.text()),
            notes,
            name.position(),
            kind,
            List.copyOf(fields),
            List.copyOf(rows),
            trailer,
            size);
    file.typeExtents().check(file, struct);
    return struct;
  }

  private void announce(List<RowNode> nodes) {
    for (RowNode node : nodes) {
      if (node instanceof RowNode.FieldRow field) {
        scope.announce(field.name());
      } else if (node instanceof RowNode.OptionalBlock block) {
        announce(block.rows());
      }
    }
  }

  private void add(RowNode node, boolean optional) {
    boolean placed = Abandoned.succeeds(() -> checkPlace(node, optional));
    if (node instanceof RowNode.OptionalBlock block) {
      hasOptionalBlock = true;
      block.rows().forEach(row -> add(row, true));
      failed |= !placed;
    } else if (!file.leniency().succeeds(scope, node, () -> addRow(node, optional)) || !placed) {
      failed = true;
      if (node instanceof RowNode.FieldRow row) {
        scope.define(row.name(), Optional.empty());
      }
    }
  }

  private void checkPlace(RowNode node, boolean optional) {
    if (node instanceof RowNode.OptionalBlock && hasOptionalBlock) {
      throw file.error(Code.LAYOUT, node.position(), "there can be only one `optional` block");
    }
    if (!optional && hasOptionalBlock) {
      throw file.error(Code.LAYOUT, node.position(), "the `optional` block comes last");
    }
    Optional<RowNode.Carrier> carrier =
        node instanceof RowNode.FieldRow row ? row.carrier() : Optional.empty();
    if (!optional && carrier.isPresent()) {
      throw file.error(
          Code.LAYOUT,
          carrier.get().position(),
          "type 2, 3 and 4 elements belong in `optional { }`");
    }
    if (!tagged.isEmpty() && carrier.filter(found -> found.type() > 2).isEmpty()) {
      throw file.error(
          Code.LAYOUT, node.position(), "type 3 and 4 elements come after all other rows");
    }
    requireNothingGreedy();
  }

  private void requireNothingGreedy() {
    Field last = greedy;
    greedy = null;
    if (last != null) {
      throw file.error(
          Code.LAYOUT,
          last.position(),
          "'"
              + last.name()
              + "' takes all the bits that are left, so nothing can follow it; give it a length"
              + " with sized(n)");
    }
  }

  private void addRow(RowNode node, boolean optional) {
    List<Row> target = optional ? optionalRows : rows;
    if (node instanceof RowNode.SpareRow spare) {
      target.addAll(spare(spare, condition(spare, spare.condition(), optional)));
      return;
    }
    RowNode.FieldRow row = (RowNode.FieldRow) node;
    unique.require(row.name());
    row.defaultValue()
        .ifPresent(
            value ->
                file.report(
                    Code.WRONG_KIND,
                    value.position(),
                    "only a parameter or a signal's field has a default; a row that may be left out"
                        + " has a `when`, or stands in `optional { }`"));
    if (row.carrier().isPresent()) {
      addCarried(row, row.carrier().get());
      return;
    }
    Optional<Wire> resolved = Abandoned.attempt(() -> types.wire(row.type()));
    Optional<Expr> condition = condition(row, row.condition(), optional);
    Wire wire = resolved.orElseThrow(Abandoned::new);
    if (row.constant().isPresent()) {
      Optional<Row> constant =
          Abandoned.attempt(() -> constant(row, wire, row.constant().get(), condition));
      // A wrong constant still has its width, so the declared width can be checked.
      if (constant.isEmpty() && wire.size().isFixed()) {
        wrongConstant = true;
        scope.define(row.name(), Optional.empty());
        target.add(
            new Row.Spare(
                row.notes(), row.position(), wire.size().min(), BigInteger.ZERO, condition));
      } else {
        target.add(constant.orElseThrow(Abandoned::new));
      }
    } else {
      Type type = condition.isPresent() ? new Type.Maybe(wire.type()) : wire.type();
      target.add(new Row.Data(addField(row, type, wire), wire, false, condition));
    }
  }

  private Field field(RowNode.FieldRow row, Type type) {
    return new Field(
        row.name().text(), type, row.notes().plus(types.warnings(row.type())), row.position());
  }

  private Field addField(RowNode.FieldRow row, Type type, Wire wire) {
    Field field = field(row, type);
    fields.add(field);
    scope.define(row.name(), Optional.of(new Expr.Ref(Expr.Scope.FIELD, field.name(), type)));
    greedy = wire.size().greedy() ? field : null;
    return field;
  }

  /** In the optional block a row has no P-bit, so it must hang on an element that has one. */
  private Optional<Expr> condition(RowNode row, Optional<ExprNode> node, boolean optional) {
    ExprResolver exprs = new ExprResolver(scope);
    Optional<Expr> condition = node.map(test -> exprs.inRow(exprs.safeCondition(test), test));
    if (!optional) {
      return condition;
    }
    Set<String> inBlock = new HashSet<>();
    for (Row earlier : optionalRows) {
      if (earlier instanceof Row.Data data) {
        inBlock.add(data.field().name());
      }
    }
    Expr anchor =
        condition.stream()
            .flatMap(Expr::walk)
            .filter(part -> part instanceof Expr.Ref ref && inBlock.contains(ref.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    file.error(
                        Code.LAYOUT,
                        row.position(),
                        "a row in `optional` is type2, type3(id) or type4(id), or has a `when` that"
                            + " reads a type 2 element"));
    return condition.map(holds -> Exprs.and(new Expr.IsPresent(anchor), holds));
  }

  private Row constant(RowNode.FieldRow row, Wire wire, ExprNode node, Optional<Expr> condition) {
    if (!wire.isNumber()) {
      throw file.error(
          Code.TYPE_MISMATCH,
          node.position(),
          "only a number, a bool or an enum can be a constant");
    }
    Expr literal =
        Constants.expression(new Scope(file), node, Optional.of(wire.type()), row.name().text());
    Value value = Evaluator.constant(literal);
    Type.Maybe maybe = new Type.Maybe(literal.type());
    scope.define(
        row.name(),
        condition
            .<Expr>map(
                holds ->
                    new Expr.Conditional(
                        holds, new Expr.Wrap(literal, maybe), Exprs.none(maybe), maybe))
            .or(() -> Optional.of(literal)));
    BigInteger code =
        wire instanceof Wire.Flag ? BigInteger.valueOf(value.isTrue() ? 1 : 0) : value.number();
    return new Row.Constant(field(row, wire.type()), wire.size().min(), code, condition);
  }

  /** No row is wider than 64 bits, so a longer spare becomes several. */
  private List<Row> spare(RowNode.SpareRow row, Optional<Expr> condition) {
    int width = Constants.integer(file, row.width(), 1, MAX_SPARE, "the width");
    BigInteger value =
        row.value()
            .map(node -> Constants.number(file, node, Ranges.ofWidth(width), "the value"))
            .orElse(BigInteger.ZERO);
    List<Row> parts = new ArrayList<>();
    for (int left = width; left > 0; left -= 64) {
      int part = Math.min(left, 64);
      BigInteger bits = value.shiftRight(left - part).and(Ranges.ofWidth(part).max());
      parts.add(new Row.Spare(row.notes(), row.position(), part, bits, condition));
    }
    return parts;
  }

  private void addCarried(RowNode.FieldRow row, RowNode.Carrier carrier) {
    if (row.constant().isPresent() || row.condition().isPresent()) {
      throw file.error(
          Code.LAYOUT,
          row.position(),
          "a type " + carrier.type() + " element can have no `=` and no `when`");
    }
    if (carrier.identifier().isEmpty()) {
      Wire wire = types.wire(row.type());
      optionalRows.add(
          new Row.Data(
              addField(row, new Type.Maybe(wire.type()), wire), wire, true, Optional.empty()));
      return;
    }
    if (carrier.repeated() && carrier.type() == 4) {
      throw file.error(
          Code.LAYOUT,
          carrier.position(),
          "a type 4 element is a list already, and cannot be `repeated`");
    }
    ExprNode idNode = carrier.identifier().get();
    int id = Constants.integer(file, idNode, 0, (1 << Trailer.ID_WIDTH) - 1, "the identifier");
    unique.requireNumber("identifier " + id, idNode.position(), row.name());
    ResolvedType shape = types.shape(row.type());
    Position at = row.type().position();
    Trailer.Form form =
        carrier.type() == 4
            ? Trailer.Form.LIST
            : carrier.repeated() ? Trailer.Form.REPEATED : Trailer.Form.SINGLE;
    Wire content =
        form == Trailer.Form.LIST
            ? new Wire.Counted(
                Trailer.COUNT_WIDTH, 1, (1 << Trailer.COUNT_WIDTH) - 1, types.itemWire(shape, at))
            : shape.wire().apply(at);
    Wire wire = types.sized(Trailer.LENGTH_WIDTH, 1, content, at);
    Type type =
        switch (form) {
          case SINGLE -> new Type.Maybe(wire.type());
          case REPEATED -> new Type.ListOf(wire.type(), Limits.ITEMS);
          case LIST -> wire.type();
        };
    Field field = field(row, type);
    fields.add(field);
    // Not defined in the scope: on the wire these come by identifier, not in the order of the text.
    tagged.add(new Trailer.Tagged(id, form, field, wire));
  }
}
