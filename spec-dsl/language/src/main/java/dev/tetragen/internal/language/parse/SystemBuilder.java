package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.TspecParser.ClaimContext;
import dev.tetragen.internal.language.parse.TspecParser.ClaimItemContext;
import dev.tetragen.internal.language.parse.TspecParser.ConnectItemContext;
import dev.tetragen.internal.language.parse.TspecParser.EndpointContext;
import dev.tetragen.internal.language.parse.TspecParser.EnvironmentItemContext;
import dev.tetragen.internal.language.parse.TspecParser.ExpectAtItemContext;
import dev.tetragen.internal.language.parse.TspecParser.ExpectClaimItemContext;
import dev.tetragen.internal.language.parse.TspecParser.ForItemContext;
import dev.tetragen.internal.language.parse.TspecParser.IndexedContext;
import dev.tetragen.internal.language.parse.TspecParser.InstanceItemContext;
import dev.tetragen.internal.language.parse.TspecParser.OfferContext;
import dev.tetragen.internal.language.parse.TspecParser.OffersContext;
import dev.tetragen.internal.language.parse.TspecParser.SystemDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.SystemItemBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.SystemItemContext;
import dev.tetragen.internal.language.parse.TspecParser.SystemItemsContext;
import dev.tetragen.internal.language.parse.TspecParser.WatchItemContext;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the syntax tree of systems. */
record SystemBuilder(Nodes nodes, ExpressionBuilder expressions) {
  DeclarationNode system(
      Name name,
      Notes notes,
      List<MemberNode.Parameter> parameters,
      SystemDeclarationContext context) {
    Optional<DeclarationNode.Basis> basis =
        Optional.ofNullable(context.basis())
            .map(
                given ->
                    new DeclarationNode.Basis(
                        nodes.name(given.qualifiedName()),
                        expressions.arguments(given.arguments())));
    return new DeclarationNode.SystemNode(
        name, notes, context.partial != null, parameters, basis, items(context.systemItems()));
  }

  private List<SystemItemNode> items(SystemItemsContext context) {
    List<SystemItemNode> items = new ArrayList<>();
    for (SystemItemContext item : context.systemItem()) {
      SystemItemBodyContext body = item.systemItemBody();
      Notes notes = nodes.notes(item.annotation(), body.getStart());
      if (body instanceof EnvironmentItemContext environment) {
        items.addAll(offers(environment.offers()));
      } else {
        items.add(item(body, notes));
      }
    }
    return List.copyOf(items);
  }

  private List<SystemItemNode> offers(OffersContext context) {
    return context.offer().stream().map(this::offer).toList();
  }

  private SystemItemNode offer(OfferContext offer) {
    TspecParser.UpsetContext upset = offer.upset();
    if (upset != null) {
      return new SystemItemNode.UpsetNode(
          nodes.position(upset),
          indexed(upset.indexed()),
          nodes.optionalName(upset.name()),
          expressions.optionalBound(upset.bound()));
    }
    ExprNode value = expressions.expression(offer.expression());
    return offer.offers() != null
        ? new SystemItemNode.Repetition(nodes.name(offer.name()), value, offers(offer.offers()))
        : new SystemItemNode.OfferNode(
            value,
            endpoint(offer.endpoint()),
            offer.address() != null && offer.address().group != null,
            expressions.optionalBound(offer.bound()));
  }

  private SystemItemNode item(SystemItemBodyContext body, Notes notes) {
    if (body instanceof ConnectItemContext connect) {
      return new SystemItemNode.ConnectNode(
          nodes.position(connect),
          endpoint(connect.endpoint(0)),
          endpoint(connect.endpoint(1)),
          expressions.optionalBound(connect.bound()),
          connect.linkTrait().stream().map(this::trait).toList());
    }
    if (body instanceof WatchItemContext watch) {
      return new SystemItemNode.WatchNode(
          nodes.position(watch),
          watch.input != null,
          endpoint(watch.endpoint(0)),
          endpoint(watch.endpoint(1)));
    }
    if (body instanceof TspecParser.LimitItemContext limit) {
      return new SystemItemNode.LimitNode(
          nodes.position(limit),
          Optional.ofNullable(limit.indexed()).map(this::indexed),
          nodes.optionalName(limit.name()),
          expressions.bound(limit.bound()));
    }
    if (body instanceof ForItemContext loop) {
      return new SystemItemNode.Repetition(
          nodes.name(loop.name()),
          expressions.expression(loop.expression()),
          items(loop.systemItems()));
    }
    if (body instanceof InstanceItemContext instance) {
      return instance(instance);
    }
    if (body instanceof ExpectAtItemContext expect) {
      return new SystemItemNode.ExpectAtNode(
          expect.kind.getText(),
          new SystemItemNode.Indexed(
              nodes.name(expect.message().qualifiedName()),
              expressions.index(expect.index()).stream().toList()),
          indexed(expect.indexed()),
          nodes.name(expect.name()));
    }
    if (body instanceof ExpectClaimItemContext expect) {
      return new SystemItemNode.ExpectClaimNode(
          Optional.ofNullable(expect.owner).map(this::indexed), indexed(expect.own));
    }
    return claim(((ClaimItemContext) body).claim(), notes);
  }

  /** {@code a[i in 0..2] : P} is short for {@code a[i] : P} within a {@code for}. */
  private SystemItemNode instance(InstanceItemContext context) {
    Optional<Name> counter = nodes.optionalName(context.counter);
    Optional<ExprNode> index =
        counter.<ExprNode>map(ExprNode.Word::new).or(() -> expressions.index(context.index()));
    SystemItemNode instance =
        new SystemItemNode.InstanceNode(
            new SystemItemNode.Indexed(nodes.name(context.name(0)), index.stream().toList()),
            nodes.name(context.qualifiedName()),
            expressions.arguments(context.arguments()));
    return counter.isEmpty()
        ? instance
        : new SystemItemNode.Repetition(
            counter.get(), expressions.expression(context.expression()), List.of(instance));
  }

  SystemItemNode.ClaimNode claim(ClaimContext claim, Notes notes) {
    return new SystemItemNode.ClaimNode(
        claim.kind.getText(),
        nodes.name(claim.name()),
        notes,
        expressions.expression(claim.expression(0)),
        expressions.optional(claim.expression(1)));
  }

  SystemItemNode.Indexed indexed(IndexedContext context) {
    return new SystemItemNode.Indexed(
        nodes.name(context.name()),
        context.index().stream().map(index -> expressions.expression(index.expression())).toList());
  }

  private SystemItemNode.EndpointNode endpoint(EndpointContext context) {
    return new SystemItemNode.EndpointNode(
        indexed(context.indexed()), nodes.name(context.name()), expressions.index(context.index()));
  }

  private SystemItemNode.TraitNode trait(TspecParser.LinkTraitContext trait) {
    return new SystemItemNode.TraitNode(
        new Name(trait.kind.getText(), nodes.position(trait.kind)),
        expressions.optionalBound(trait.bound()),
        Optional.ofNullable(trait.qualifiedName()).map(nodes::name));
  }
}
