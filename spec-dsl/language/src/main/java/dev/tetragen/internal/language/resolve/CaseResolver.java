package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.Name;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Resolves the declarations that give names to numbers: enums and choices. */
final class CaseResolver {
  private final FileScope file;
  private final UniqueNames unique;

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
    int width = Constants.integer(file, node.tagWidth(), 1, 64, "the width of the tag");
    checkCount(node.name(), node.alternatives(), 1);
    QualifiedName name = file.qualify(node.name());
    List<ChoiceDef.Alternative> alternatives =
        Abandoned.all(
            node.alternatives(),
            alternative -> {
              Optional<BigInteger> tag = Abandoned.attempt(() -> code(alternative, width));
              StructDef struct = StructResolver.alternative(file, name, alternative);
              return new ChoiceDef.Alternative(tag.orElseThrow(Abandoned::new), struct);
            });
    Size contents =
        alternatives.stream().map(each -> each.struct().size()).reduce(Size::or).orElseThrow();
    return new ChoiceDef(
        name,
        node.notes(),
        node.name().position(),
        width,
        alternatives,
        Size.exactly(width).then(contents));
  }

  private void checkCount(Name name, List<DeclarationNode.Case> cases, int fewest) {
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
