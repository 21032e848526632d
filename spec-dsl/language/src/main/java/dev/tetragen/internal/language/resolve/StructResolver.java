package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.QualifiedName;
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
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the rows of a PDU, an element or an alternative, and the fields of a signal. */
final class StructResolver {

  private final FileScope file;
  private final Scope scope;
  private final TypeResolver types;
  private final UniqueNames unique;
  private final List<Field> fields = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> optionalRows = new ArrayList<>();
  private final List<Trailer.Tagged> tagged = new ArrayList<>();
  private final List<Row> lastRows = new ArrayList<>();
  private final List<RowNode.NoteRow> noteRows = new ArrayList<>();
  private final List<Field> parameters = new ArrayList<>();
  private final StructDef.Kind kind;
  private boolean hasOptionalBlock;
  private boolean unterminated;
  private boolean unordered;
  private boolean failed;
  private boolean wrongConstant;

  /** The last field of the optional part so far, if it takes all the bits that are left. */
  private @Nullable Field greedy;

  private StructResolver(FileScope file, StructDef.Kind kind) {
    this.kind = kind;
    this.file = file;
    this.scope = new Scope(file);
    this.types = new TypeResolver(scope);
    this.unique = file.uniqueNames();
  }

  static StructDef declared(FileScope file, DeclarationNode.Struct node) {
    StructDef.Kind kind = node.pdu() ? StructDef.Kind.PDU : StructDef.Kind.ELEMENT;
    StructResolver resolver = new StructResolver(file, kind);
    if (node.pdu() && !node.parameters().isEmpty()) {
      throw file.error(
          Code.WRONG_KIND, node.name().position(), "a PDU has no parameters; an element may");
    }
    Fields.ofType(file, node.name(), node.parameters()).forEach(resolver::addParameter);
    StructDef struct = resolver.resolve(file.spec(), node.name(), node.notes(), node.rows());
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

  /** {@code tag} is the layout of the tag, if the alternative keeps it as a field. */
  static StructDef alternative(
      FileScope file,
      QualifiedName choice,
      DeclarationNode.Alternative node,
      List<Field> parameters,
      Optional<Wire> tag) {
    StructResolver resolver = new StructResolver(file, StructDef.Kind.ALTERNATIVE);
    parameters.forEach(resolver::addParameter);
    if (tag.isPresent()) {
      Field field = new Field("tag", tag.get().type(), Notes.NONE, node.position());
      resolver.declare(field);
      resolver.fields.add(field);
      resolver.rows.add(new Row.Data(field, tag.get(), Row.Presence.BY_RULE, Optional.empty()));
    }
    return resolver.resolve(choice.toString(), node.name(), node.notes(), node.rows());
  }

  private void addParameter(Field parameter) {
    declare(parameter);
    parameters.add(parameter);
  }

  private void declare(Field field) {
    unique.require(new Name(field.name(), field.position()));
    define(field);
  }

  private void define(Field field) {
    scope.define(
        new Name(field.name(), field.position()),
        Optional.of(new Expr.Ref(Expr.Scope.FIELD, field.name(), field.type())));
  }

  static StructDef signal(FileScope file, DeclarationNode.Signal node) {
    StructResolver resolver = new StructResolver(file, StructDef.Kind.SIGNAL);
    List<Field> fields = file.leniency().all(node.rows(), resolver::signalField);
    Fields.checkLimit(file, node.name(), fields);
    StructDef signal =
        StructDef.withoutRows(
            file.qualify(node.name()),
            node.notes(),
            node.name().position(),
            StructDef.Kind.SIGNAL,
            fields);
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

  private StructDef resolve(String namespace, Name name, Notes notes, List<RowNode> nodes) {
    announce(nodes);
    nodes.forEach(node -> add(node, false));
    failed |= !Abandoned.succeeds(() -> OpenEnd.bound(file, hasOptionalBlock ? lastRows : rows));
    List<FieldRule> rules = rules();
    if (failed && !file.leniency().isOn()) {
      throw new Abandoned();
    }
    if (kind == StructDef.Kind.ALTERNATIVE) {
      keepParametersInUse(rules);
    }
    fields.addAll(0, parameters);
    Fields.checkLimit(file, name, fields);
    file.requireAtMost(
        Limits.ROWS,
        rows.size() + optionalRows.size() + lastRows.size() + rules.size(),
        name.position(),
        "rows in '" + name + "'");
    tagged.sort(Comparator.comparingInt(Trailer.Tagged::id));
    Optional<Trailer> trailer =
        hasOptionalBlock
            ? Optional.of(
                new Trailer(
                    List.copyOf(optionalRows), List.copyOf(tagged), hasMoreBits(), !unordered))
            : Optional.empty();
    StructDef struct =
        new StructDef(
            new QualifiedName(namespace, name.text()),
            notes,
            name.position(),
            kind,
            List.copyOf(fields),
            List.copyOf(parameters),
            List.copyOf(rows),
            trailer,
            List.copyOf(lastRows),
            rules,
            sizeOf(rows)
                .then(trailer.map(Trailer::size).orElse(Size.NOTHING))
                .then(sizeOf(lastRows)));
    file.typeExtents().check(file, struct);
    return struct;
  }

  private static Size sizeOf(List<Row> rows) {
    return rows.stream().map(Row::size).reduce(Size.NOTHING, Size::then);
  }

  private boolean hasMoreBits() {
    return !unterminated && (kind == StructDef.Kind.PDU || !tagged.isEmpty());
  }

  /** A rule is tested on the whole value, so it reads every field. */
  private List<FieldRule> rules() {
    List<FieldRule> rules = new ArrayList<>();
    tagged.forEach(element -> define(element.field()));
    for (RowNode.NoteRow row : noteRows) {
      ExprResolver exprs = new ExprResolver(scope);
      failed |=
          !file.leniency()
              .succeeds(
                  scope,
                  row,
                  () ->
                      rules.add(
                          new FieldRule(
                              row.notes(),
                              exprs.inRow(exprs.safeCondition(row.condition()), row.condition()),
                              row.message(),
                              row.required())));
    }
    return List.copyOf(rules);
  }

  private void keepParametersInUse(List<FieldRule> rules) {
    List<Row> all = Stream.of(rows, optionalRows, lastRows).flatMap(List::stream).toList();
    Set<String> read = new HashSet<>();
    Stream.of(
            all.stream().flatMap(row -> row.condition().stream()),
            all.stream().flatMap(Row::data).flatMap(row -> row.wire().expressions()),
            tagged.stream().flatMap(element -> element.wire().expressions()),
            rules.stream().map(FieldRule::condition))
        .flatMap(exprs -> exprs.flatMap(Expr::walk))
        .filter(Expr.Ref.class::isInstance)
        .forEach(name -> read.add(((Expr.Ref) name).name()));
    parameters.removeIf(each -> !read.contains(each.name()));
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
    if (node instanceof RowNode.NoteRow note) {
      noteRows.add(note);
      return;
    }
    boolean placed = Abandoned.succeeds(() -> checkPlace(node, optional));
    if (node instanceof RowNode.OptionalBlock block) {
      hasOptionalBlock = true;
      unterminated = block.unterminated();
      unordered = block.unordered();
      block.rows().forEach(row -> add(row, true));
      failed |= !placed;
      failed |= !Abandoned.succeeds(() -> checkEnd(block));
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
    Optional<RowNode.Carrier> carrier =
        node instanceof RowNode.FieldRow row ? row.carrier() : Optional.empty();
    int type = carrier.map(RowNode.Carrier::type).orElse(1);
    if (carrier.isPresent() && optional == (type == 1)) {
      throw file.error(
          Code.LAYOUT,
          carrier.get().position(),
          optional
              ? "in `optional { }`, a field with a presence bit is `type2`"
              : "type 2, 3 and 4 elements belong in `optional { }`");
    }
    if (optional && !tagged.isEmpty() && type <= 2) {
      throw file.error(
          Code.LAYOUT, node.position(), "type 3 and 4 elements come after all other rows");
    }
    if (node instanceof RowNode.PaddingRow && (optional || kind == StructDef.Kind.ALTERNATIVE)) {
      throw file.error(
          Code.LAYOUT,
          node.position(),
          "`align` and `fill` stand among the plain rows of a PDU or an element");
    }
    if (node instanceof RowNode.OptionalBlock) {
      OpenEnd.requireNone(file, rows);
    } else {
      requireNothingGreedy();
    }
  }

  private void checkEnd(RowNode.OptionalBlock block) {
    if (unterminated && !tagged.isEmpty()) {
      throw file.error(
          Code.LAYOUT,
          block.position(),
          "type 3 and 4 elements need M-bits, so this cannot be `unterminated`");
    }
    if (hasMoreBits()) {
      requireNothingGreedy();
    }
  }

  private void requireNothingGreedy() {
    Field last = greedy;
    greedy = null;
    if (last != null) {
      throw OpenEnd.refusal(file, last);
    }
  }

  private void addRow(RowNode node, boolean optional) {
    List<Row> target = optional ? optionalRows : hasOptionalBlock ? lastRows : rows;
    if (node instanceof RowNode.SpareRow spare) {
      target.addAll(SpareBits.of(file, spare, condition(spare, spare.condition(), optional)));
      return;
    }
    if (node instanceof RowNode.PaddingRow padding) {
      Size before = sizeOf(rows);
      OptionalInt offset =
          before.isFixed() && !hasOptionalBlock
              ? OptionalInt.of(before.min())
              : OptionalInt.empty();
      SpareBits.of(file, padding, offset, condition(padding, padding.condition(), false))
          .ifPresent(target::add);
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
    if (row.carrier().filter(carrier -> carrier.type() > 1).isPresent()) {
      addCarried(row, row.carrier().get());
      return;
    }
    Optional<Wire> resolved = Abandoned.attempt(() -> types.wire(row.type()));
    // A misplaced `flagged` has had its error.
    Optional<Expr> condition = condition(row, row.condition(), optional && row.carrier().isEmpty());
    Wire wire = resolved.orElseThrow(Abandoned::new);
    Row.Presence presence = presence(row, wire);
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
      boolean always = condition.isEmpty() && presence == Row.Presence.BY_RULE;
      Field field = addField(row, always ? wire.type() : new Type.Maybe(wire.type()));
      target.add(new Row.Data(field, wire, presence, condition));
      greedy = optional && wire.size().greedy() ? field : null;
    }
  }

  private Row.Presence presence(RowNode.FieldRow row, Wire wire) {
    if (row.carrier().isEmpty()) {
      return Row.Presence.BY_RULE;
    }
    String word = row.carrier().get().word();
    if (row.constant().isPresent()) {
      throw file.error(Code.LAYOUT, row.position(), "a constant cannot be `" + word + "`");
    }
    if (word.equals("flagged")) {
      return Row.Presence.FLAGGED;
    }
    // An unknown member has the bits that tell it from the others.
    boolean tested =
        wire instanceof Wire.Declared declared
            && declared.type() instanceof FamilyDef family
            && family.dispatch() instanceof Dispatch.Test;
    if (wire.size().min() == 0 && !tested) {
      throw file.error(
          Code.LAYOUT, row.position(), "a `trailing` field must take at least one bit");
    }
    return Row.Presence.TRAILING;
  }

  private Field field(RowNode.FieldRow row, Type type) {
    return new Field(
        row.name().text(), type, row.notes().plus(types.warnings(row.type())), row.position());
  }

  private Field addField(RowNode.FieldRow row, Type type) {
    Field field = field(row, type);
    fields.add(field);
    define(field);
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
    if (wire instanceof Wire.Numeric number && !number.allowed().contains(code)) {
      throw file.error(
          Code.OUT_OF_RANGE,
          node.position(),
          row.name() + " is " + code + ", but must be " + number.allowed());
    }
    return new Row.Constant(
        field(row, wire.type()),
        wire.size().min(),
        code.mod(BigInteger.ONE.shiftLeft(wire.size().min())),
        condition);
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
      Field field = addField(row, new Type.Maybe(wire.type()));
      optionalRows.add(new Row.Data(field, wire, Row.Presence.FLAGGED, Optional.empty()));
      greedy = wire.size().greedy() ? field : null;
      return;
    }
    Trailer.Tagged element = TaggedElements.of(file, types, unique, row, type -> field(row, type));
    fields.add(element.field());
    // Not defined in the scope: on the wire these come by identifier, not in the order of the text.
    tagged.add(element);
  }
}
