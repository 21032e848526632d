package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.List;
import java.util.stream.Stream;

/** Resolves a claim of a system or of a monitor. */
final class ClaimResolver {
  private ClaimResolver() {}

  /** {@code indexes} tells apart the claims that a {@code for} makes of one. */
  static FindingId idOf(SystemItemNode.ClaimNode claim, String indexes) {
    return new FindingId(FindingId.Kind.of(claim.keyword()), claim.name() + indexes);
  }

  static SystemDef.Claim resolve(Scope scope, SystemItemNode.ClaimNode claim, String indexes) {
    List<Expr> parts =
        Abandoned.all(
            Stream.concat(Stream.of(claim.condition()), claim.goal().stream()).toList(),
            new ExprResolver(scope)::safeCondition);
    return new SystemDef.Claim(
        idOf(claim, indexes),
        claim.notes(),
        claim.name().position(),
        parts.get(0),
        parts.stream().skip(1).findFirst());
  }
}
