package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Resolves a line of an environment to every message that it stands for. */
final class OfferResolver {
  private final FileScope file;
  private final Scope constants;
  private final References references;
  private final Patterns patterns;

  OfferResolver(Scope constants, SmallTypes small) {
    this.patterns = new Patterns(constants, small);
    this.file = constants.file();
    this.constants = constants;
    this.references = new ExprResolver(constants).references();
  }

  SystemDef.Offer resolve(SystemItemNode.OfferNode node, Endpoints endpoints) {
    Optional<SystemDef.Endpoint> target = Abandoned.attempt(() -> endpoints.resolve(node.target()));
    ExprNode written = node.message();
    Position position = written.position();
    Type type =
        written instanceof ExprNode.Call call
                && call.target().asName().filter(name -> !file.declaresFunction(name)).isPresent()
            ? references.struct(call.target().asName().get(), null)
            : new ExprResolver(constants)
                .message(written, target.map(to -> to.port().inputs()).orElse(List.of()))
                .type();
    List<Value> values = patterns.values(written, type, type.toString());
    SystemDef.Endpoint to = target.orElseThrow(Abandoned::new);
    if (!(type instanceof StructDef message && to.port().inputs().contains(message))) {
      throw file.error(Code.PORT, position, to + " does not take '" + type + "'");
    }
    OptionalInt limit =
        node.limit().stream()
            .mapToInt(
                most -> Constants.integer(endpoints.scope(), most, 0, Limits.ITEMS, "the limit"))
            .findFirst();
    return new SystemDef.Offer(position, to, Address.of(node.toGroup()), message, values, limit);
  }
}
