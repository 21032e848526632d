package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.TypeNode;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Resolves the declarations that give names to numbers: enums and choices. */
final class CaseResolver {
  private final FileScope file;
  private final UniqueNames unique;
  private Ranges taken = new Ranges(List.of());

  /** Those that {@link #unique} has seen, and so reports when they come again. */
  private Ranges singleTags = taken;

  CaseResolver(FileScope file) {
    this.file = file;
    this.unique = file.uniqueNames();
  }

  EnumDef enumeration(DeclarationNode.Enumeration node) {
    int width = Constants.integer(file, node.width(), 1, 64, "the width");
    checkCount(node.name(), node.values(), node.open() ? 0 : 1);
    List<EnumDef.Entry> entries =
        file.leniency()
            .all(
                node.values(),
                value ->
                    new EnumDef.Entry(
                        value.name().text(),
                        code(value, width),
                        value.notes(),
                        value.name().position()));
    return new EnumDef(
        file.qualify(node.name()),
        node.notes(),
        node.name().position(),
        width,
        node.open(),
        entries.stream().sorted(Comparator.comparing(EnumDef.Entry::code)).toList());
  }

  ChoiceDef choice(DeclarationNode.Choice node) {
    List<Field> parameters = Fields.ofType(file, node.name(), node.parameters());
    int width =
        node.tagWidth()
            .map(given -> Constants.integer(file, given, 1, 64, "the width of the tag"))
            .orElse(0);
    Type tagType =
        width > 0 ? new Type.Int(Ranges.ofWidth(width)) : selecting(node.name(), parameters);
    checkCount(node.name(), node.alternatives(), 1);
    QualifiedName name = file.qualify(node.name());
    List<ChoiceDef.Alternative> alternatives =
        Abandoned.all(
            node.alternatives(),
            alternative -> {
              Optional<Ranges> tags =
                  Abandoned.attempt(() -> tags(node, alternative, tagType, width));
              Optional<Wire> kept =
                  tags.filter(
                          all ->
                              width > 0
                                  && (alternative.tags().isEmpty() || !all.min().equals(all.max())))
                      .map(all -> Wire.Numeric.unsigned(width, all));
              StructDef struct =
                  StructResolver.alternative(file, name, alternative, parameters, kept);
              return new ChoiceDef.Alternative(
                  tags.orElseThrow(Abandoned::new), kept.isPresent(), struct);
            });
    Size size =
        alternatives.stream()
            .map(each -> Size.exactly(each.keepsTag() ? 0 : width).then(each.struct().size()))
            .reduce(Size::or)
            .orElseThrow();
    return new ChoiceDef(
        name, node.notes(), node.name().position(), parameters, width, alternatives, size);
  }

  private Type selecting(Name choice, List<Field> parameters) {
    return parameters.stream()
        .findFirst()
        .map(Field::type)
        .filter(type -> type.numbers().filter(values -> values.min().signum() >= 0).isPresent())
        .orElseThrow(
            () ->
                file.error(
                    Code.WRONG_KIND,
                    choice.position(),
                    "a choice with no width goes by its first parameter, which is an enum or an unsigned number"));
  }

  private Ranges tags(
      DeclarationNode.Choice choice, DeclarationNode.Alternative node, Type type, int width) {
    List<TypeNode.Interval> written = node.tags();
    Ranges tags;
    if (width > 0
        && written.size() == 1
        && written.get(0).low() instanceof ExprNode.Numeral only
        && only.equals(written.get(0).high())) {
      tags = Ranges.only(code(new DeclarationNode.Case(only, node.name(), node.notes()), width));
      if (singleTags.overlaps(tags)) {
        return tags;
      }
      singleTags = singleTags.union(tags);
    } else {
      unique.require(node.name());
      file.requireAtMost(
          Limits.OPTIONS, written.size(), node.name().position(), "values after `in`");
      tags =
          written.isEmpty()
              ? type.numbers().orElseThrow().minus(taken)
              : Constants.ranges(file, written, type);
    }
    if (written.isEmpty()
        && !node.equals(choice.alternatives().get(choice.alternatives().size() - 1))) {
      throw file.error(Code.LAYOUT, node.name().position(), "the `else` alternative comes last");
    }
    if (tags.isEmpty()) {
      throw file.error(
          Code.LAYOUT, node.name().position(), "no tag is left for '" + node.name() + "'");
    }
    if (tags.overlaps(taken)) {
      throw file.error(
          Code.DUPLICATE,
          node.name().position(),
          "an earlier alternative has the tag " + tags.intersect(taken).min());
    }
    taken = taken.union(tags);
    return tags;
  }

  private void checkCount(Name name, List<?> cases, int fewest) {
    if (cases.size() < fewest) {
      throw file.error(
          Code.LAYOUT, name.position(), "'" + name + "' is empty, so no bits would fit it");
    }
    if (cases.size() > Limits.CASES) {
      throw file.error(
          Code.LIMIT,
          name.position(),
          "'" + name + "' has " + cases.size() + " cases; the limit is " + Limits.CASES);
    }
  }

  private BigInteger code(DeclarationNode.Case node, int width) {
    BigInteger code = node.code().value();
    unique.require(node.name());
    if (code.bitLength() > width) {
      // Its name and the width of the type are still good, so their uses are checked.
      file.report(
          Code.OUT_OF_RANGE,
          node.code().position(),
          code + " does not fit in " + Size.exactly(width));
    }
    unique.requireNumber(code.toString(), node.code().position(), node.name());
    return code;
  }
}
