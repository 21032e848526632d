package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.TspecParser.*;
import dev.tetragen.internal.language.parse.TspecParser.ArgumentsContext;
import dev.tetragen.internal.language.parse.TspecParser.BaseTypeContext;
import dev.tetragen.internal.language.parse.TspecParser.BinaryExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.BitsExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.BoundContext;
import dev.tetragen.internal.language.parse.TspecParser.CallExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.ExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.GuardContext;
import dev.tetragen.internal.language.parse.TspecParser.IfExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.IndexExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.IsExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.ListExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.MapExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.MapTypeContext;
import dev.tetragen.internal.language.parse.TspecParser.MemberExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.NotExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.NumberExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.ParenthesizedExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.PrefixedTypeContext;
import dev.tetragen.internal.language.parse.TspecParser.RangeContext;
import dev.tetragen.internal.language.parse.TspecParser.SetExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.SetTypeContext;
import dev.tetragen.internal.language.parse.TspecParser.SuffixedTypeContext;
import dev.tetragen.internal.language.parse.TspecParser.TypeContext;
import dev.tetragen.internal.language.parse.TspecParser.TypeSuffixContext;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Operator;
import dev.tetragen.internal.language.syntax.TypeNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds the syntax tree of expressions and types. */
final class ExpressionBuilder {
  private final Nodes nodes;

  ExpressionBuilder(Nodes nodes) {
    this.nodes = nodes;
  }

  ExprNode expression(ExpressionContext context) {
    Position at = nodes.position(context);
    if (context instanceof MemberExpressionContext member) {
      return new ExprNode.Dot(at, expression(member.expression()), nodes.name(member.name()));
    }
    if (context instanceof CallExpressionContext call) {
      return new ExprNode.Call(at, expression(call.expression()), arguments(call.arguments()));
    }
    if (context instanceof IndexExpressionContext index) {
      return new ExprNode.Index(
          at, expression(index.expression(0)), expression(index.expression(1)));
    }
    if (context instanceof BinaryExpressionContext binary) {
      return new ExprNode.Binary(
          at,
          expression(binary.expression(0)),
          Operator.of(binary.op.getText()).orElseThrow(),
          expression(binary.expression(1)));
    }
    if (context instanceof TspecParser.MinusExpressionContext minus) {
      return negative(at, expression(minus.expression()));
    }
    if (context instanceof IsExpressionContext is) {
      return new ExprNode.IsCase(at, expression(is.expression()), nodes.name(is.qualifiedName()));
    }
    if (context instanceof NotExpressionContext not) {
      return new ExprNode.Negation(at, expression(not.expression()));
    }
    if (context instanceof IfExpressionContext choice) {
      List<ExprNode> parts = expressions(choice.expression());
      return new ExprNode.IfElse(at, parts.get(0), parts.get(1), parts.get(2));
    }
    if (context instanceof TspecParser.QuantifiedExpressionContext quantified) {
      return new ExprNode.Quantifier(
          at,
          quantified.kind.getText().equals("all"),
          nodes.name(quantified.name()),
          expression(quantified.expression(0)),
          expression(quantified.expression(1)));
    }
    if (context instanceof ParenthesizedExpressionContext inner) {
      return expression(inner.expression());
    }
    if (context instanceof ListExpressionContext list) {
      return new ExprNode.Listing(at, true, expressions(list.expression()));
    }
    if (context instanceof SetExpressionContext set) {
      return new ExprNode.Listing(at, false, expressions(set.expression()));
    }
    if (context instanceof MapExpressionContext map) {
      return new ExprNode.MapLiteral(
          at,
          map.entry().stream()
              .map(entry -> new ExprNode.Entry(expression(entry.key), expression(entry.value)))
              .toList());
    }
    if (context instanceof BitsExpressionContext) {
      return new ExprNode.Quoted(at, Nodes.unquote(context.getText()));
    }
    return context instanceof NumberExpressionContext
        ? numeral(context.getStart())
        : new ExprNode.Word(nodes.name(context));
  }

  private static ExprNode negative(Position at, ExprNode number) {
    return new ExprNode.Binary(
        at, new ExprNode.Numeral(at, BigInteger.ZERO), Operator.MINUS, number);
  }

  private List<ExprNode> expressions(List<ExpressionContext> contexts) {
    return contexts.stream().map(this::expression).toList();
  }

  Optional<ExprNode> optional(@Nullable ExpressionContext context) {
    return Optional.ofNullable(context).map(this::expression);
  }

  Optional<ExprNode> guard(@Nullable GuardContext context) {
    return Optional.ofNullable(context).map(guard -> expression(guard.expression()));
  }

  Optional<ExprNode> fallback(TspecParser.@Nullable FallbackContext context) {
    return Optional.ofNullable(context).map(fallback -> expression(fallback.expression()));
  }

  Optional<ExprNode> index(TspecParser.@Nullable IndexContext context) {
    return Optional.ofNullable(context).map(index -> expression(index.expression()));
  }

  List<ExprNode.Argument> arguments(@Nullable ArgumentsContext context) {
    return context == null
        ? List.of()
        : context.argument().stream()
            .map(
                argument ->
                    new ExprNode.Argument(
                        nodes.optionalName(argument.name()),
                        argument.spread != null,
                        expression(argument.expression())))
            .toList();
  }

  ExprNode.Numeral numeral(Token token) {
    String text = token.getText().toLowerCase(Locale.ROOT).replace("_", "");
    int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
    return new ExprNode.Numeral(
        nodes.position(token), new BigInteger(radix == 10 ? text : text.substring(2), radix));
  }

  ExprNode bound(BoundContext context) {
    return context.NUMBER() == null
        ? new ExprNode.Word(nodes.name(context))
        : numeral(context.getStart());
  }

  Optional<ExprNode> optionalBound(@Nullable BoundContext context) {
    return Optional.ofNullable(context).map(this::bound);
  }

  Optional<TypeNode> optionalType(@Nullable TypeContext context) {
    return Optional.ofNullable(context).map(this::type);
  }

  TypeNode type(TypeContext context) {
    Position at = nodes.position(context);
    if (context instanceof PrefixedTypeContext prefixed) {
      return prefixed.kind.getText().equals("sized")
          ? new TypeNode.SizedOf(at, bound(prefixed.bound()), type(prefixed.type()))
          : new TypeNode.CountedOf(at, bound(prefixed.bound()), type(prefixed.type()));
    }
    if (context instanceof TspecParser.WithinTypeContext within) {
      return new TypeNode.Within(
          at, expression(within.expression()), nodes.name(within.unit), type(within.type()));
    }
    if (context instanceof SetTypeContext set) {
      return new TypeNode.SetOf(at, bound(set.bound()), type(set.type()));
    }
    if (context instanceof MapTypeContext map) {
      return new TypeNode.MapOf(at, bound(map.bound()), base(map.baseType()), type(map.type()));
    }
    SuffixedTypeContext suffixed = (SuffixedTypeContext) context;
    TypeNode type = base(suffixed.baseType());
    for (TypeSuffixContext suffix : suffixed.typeSuffix()) {
      type =
          suffix.optional != null
              ? new TypeNode.OptionalOf(at, type)
              : new TypeNode.ListOf(
                  at, type, optional(suffix.expression()), optionalBound(suffix.bound()));
    }
    return type;
  }

  private TypeNode base(BaseTypeContext context) {
    if (context.type() != null) {
      return type(context.type());
    }
    return new TypeNode.Reference(
        nodes.name(context.qualifiedName()),
        Optional.ofNullable(context.arguments()).map(this::arguments),
        intervals(context.range()));
  }

  List<TypeNode.Interval> intervals(List<RangeContext> ranges) {
    return ranges.stream()
        .map(range -> range.signedBound().stream().map(this::signed).toList())
        .map(ends -> new TypeNode.Interval(ends.get(0), ends.get(ends.size() - 1)))
        .toList();
  }

  private ExprNode signed(TspecParser.SignedBoundContext context) {
    ExprNode bound = bound(context.bound());
    return context.minus == null ? bound : negative(nodes.position(context), bound);
  }
}
