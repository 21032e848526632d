package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.Name;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the field of one name that the members of a family, or the alternatives of a choice, have.
 */
record SharedField(FileScope file, Name name) {
  /**
   * Returns nothing where the name is that of a variant or a plain field, or is unknown.
   *
   * @param alternatives the other types that {@code target} has, in a rule for a family
   */
  Optional<Expr> of(Expr target, List<StructDef> alternatives) {
    if (target.type() instanceof UnionDef union) {
      List<Field> fields = fieldsIn(VariantPath.allOf(union).stream().map(VariantPath::type));
      return fields.isEmpty() || !VariantPath.named(union, name.text()).isEmpty()
          ? Optional.empty()
          : Optional.of(ofUnion(target, union, fields));
    }
    List<Field> fields = fieldsIn(alternatives.stream());
    return fields.isEmpty() || fields.size() == alternatives.size()
        ? Optional.empty()
        : Optional.of(ofAlternative(target, new Type.Maybe(sharedType(fields))));
  }

  private List<Field> fieldsIn(Stream<? extends NamedType> members) {
    List<Field> all =
        members
            .flatMap(
                type ->
                    type instanceof StructDef struct ? struct.fields().stream() : Stream.empty())
            .toList();
    file.names().offer(name, all);
    return all.stream().filter(field -> field.name().equals(name.text())).toList();
  }

  private Type sharedType(List<Field> fields) {
    Field first = fields.get(0);
    file.names().link(name, first.position());
    for (Field other : fields) {
      if (!other.type().present().equals(first.type().present())) {
        throw file.error(
            Code.TYPE_MISMATCH,
            name.position(),
            "'%s' is %s at %s, but %s at %s; name the member that is meant"
                .formatted(
                    name,
                    first.type().present(),
                    first.position().brief(),
                    other.type().present(),
                    other.position().brief()));
      }
    }
    return first.type().present();
  }

  /**
   * A bare {@code none} would compare as a value, where an absent field makes its condition false.
   */
  private Expr ofAlternative(Expr target, Type.Maybe type) {
    Expr value = read(target, type);
    return Exprs.isNone(value)
        ? new Expr.Conditional(Expr.Literal.TRUE, value, value, type)
        : value;
  }

  private Expr ofUnion(Expr target, UnionDef union, List<Field> fields) {
    Type type = sharedType(fields);
    file.requireAtMost(
        Limits.SYNTAX_DEPTH,
        VariantPath.allOf(union).stream().filter(path -> mayHave(path.type())).count(),
        name.position(),
        "members that share a field");
    Expr value = read(target, alwaysHas(union) ? type : new Type.Maybe(type));
    if (ExprExtent.of(value, Map.of()).isTooLarge()) {
      throw file.error(
          Code.LIMIT,
          name.position(),
          ExprExtent.complaint("the field '" + name + "'") + "; name the value with `let` first");
    }
    return value;
  }

  private boolean mayHave(NamedType type) {
    return type instanceof UnionDef union
        ? union.variants().stream().anyMatch(variant -> mayHave(variant.type()))
        : ((StructDef) type).field(name.text()).isPresent();
  }

  private boolean alwaysHas(NamedType type) {
    return type instanceof UnionDef union
        ? !isOpen(union) && union.variants().stream().allMatch(variant -> alwaysHas(variant.type()))
        : ((StructDef) type)
            .field(name.text())
            .filter(field -> !(field.type() instanceof Type.Maybe))
            .isPresent();
  }

  private static boolean isOpen(UnionDef union) {
    return union instanceof FamilyDef family && family.open();
  }

  private Expr read(Expr value, Type result) {
    if (!(value.type() instanceof UnionDef union)) {
      return ((StructDef) value.type())
          .field(name.text())
          .map(
              field ->
                  new Coercion(file, name.position(), name.text())
                      .to(new Expr.Member(value, field), result))
          .orElseGet(() -> Exprs.none(result));
    }
    List<UnionDef.Variant> having =
        union.variants().stream().filter(variant -> mayHave(variant.type())).toList();
    // If every variant has it, the last needs no test.
    int tested = having.size() - (isOpen(union) || having.size() < union.variants().size() ? 0 : 1);
    Expr chain =
        tested == having.size()
            ? Exprs.none(result)
            : read(new Expr.As(value, having.get(tested)), result);
    for (int index = tested - 1; index >= 0; index--) {
      UnionDef.Variant variant = having.get(index);
      chain =
          new Expr.Conditional(
              new Expr.Is(value, variant),
              read(new Expr.As(value, variant), result),
              chain,
              result);
    }
    return chain;
  }
}
