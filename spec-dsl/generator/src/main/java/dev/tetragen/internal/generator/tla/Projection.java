package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.ValueParts;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.List;

/**
 * Writes a value as a variable or a queue holds it: with what is needed of it and no more, so that
 * states which differ in nothing else are one. A record lacks the fields that nothing reads, and
 * any other such part is {@code <<>>}.
 */
record Projection(Translation context, TlaExpressions expressions) {
  private static final Tla ARGUMENT = Tla.simple("arg");

  Tla of(Expr expr, Need need) {
    if (need.isNothing()) {
      return Tla.EMPTY;
    }
    if (need.covers(expr.type())) {
      return expressions.of(expr);
    }
    if (expr instanceof Expr.Literal literal) {
      return context.constant(literal.type(), literal.value(), need);
    }
    if (expr instanceof Expr.Construct made) {
      return context.values.struct(
          made.type(),
          need,
          field ->
              of(
                  made.arguments().get(made.type().fields().indexOf(field)),
                  need.part(field.name())));
    }
    if (expr instanceof Expr.Inject inject) {
      String name = inject.variant().name();
      return Tla.tuple(List.of(Tla.string(name), of(inject.content(), need.part(name))));
    }
    if (expr instanceof Expr.Wrap wrap) {
      return Tla.tuple(List.of(of(wrap.content(), need)));
    }
    if (expr instanceof Expr.Listing listing) {
      return Tla.tuple(
          listing.items().stream().map(item -> of(item, need.part(ValueParts.ITEM))).toList());
    }
    if (expr instanceof Expr.Conditional choice) {
      return expressions
          .of(choice.condition())
          .choose(of(choice.then(), need), of(choice.otherwise(), need));
    }
    return cut(expr.type(), need, expressions.of(expr));
  }

  private Tla cut(Type type, Need need, Tla value) {
    if (need.isNothing() || need.covers(type)) {
      return need.isNothing() ? Tla.EMPTY : value;
    }
    String operator =
        context.helpers.define(
            List.of("kept", type, need),
            "KeptOf" + (type instanceof NamedType ? type : "Value"),
            "(arg)",
            () -> TlaBlock.of(kept(type, need)));
    return Tla.call(operator, value);
  }

  private Tla kept(Type type, Need need) {
    if (type instanceof Type.Maybe maybe) {
      return ARGUMENT
          .is("=", Tla.EMPTY)
          .choose(Tla.EMPTY, Tla.tuple(List.of(cut(maybe.content(), need, ARGUMENT.at(1)))));
    }
    if (type instanceof StructDef struct) {
      return context.values.struct(
          struct,
          need,
          field ->
              cut(
                  field.type(),
                  need.part(field.name()),
                  ARGUMENT.field(context.names.field(struct, field.name()))));
    }
    if (type instanceof UnionDef union) {
      Tla content = Tla.EMPTY;
      for (UnionDef.Variant variant : union.variants()) {
        Need part = need.part(variant.name());
        if (!part.isNothing()) {
          content =
              ARGUMENT
                  .at(1)
                  .is("=", Tla.string(variant.name()))
                  .choose(cut(variant.type(), part, ARGUMENT.at(2)), content);
        }
      }
      return Tla.tuple(List.of(ARGUMENT.at(1), content));
    }
    Tla each =
        cut(
            Carried.contentOf((Type.Container) type),
            need.part(ValueParts.contentOf(type)),
            ARGUMENT.at("key"));
    Tla all = Tla.closed("[key \\in DOMAIN arg |-> " + each + "]");
    // TLC would keep the formula in the state, and work it out at each use.
    return type instanceof Type.ListOf ? Tla.EMPTY.infix("\\o", all) : Tla.call("TLCEval", all);
  }
}
