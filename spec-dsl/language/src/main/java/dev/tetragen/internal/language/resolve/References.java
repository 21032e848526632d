package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves names, dotted names and calls in expressions. */
final class References {
  private final ExprResolver exprs;
  private final Scope scope;
  private final FileScope file;
  private final Prelude prelude;
  private final Set<Expr> results = Collections.newSetFromMap(new IdentityHashMap<>());

  References(ExprResolver exprs, Scope scope, Prelude prelude) {
    this.exprs = exprs;
    this.scope = scope;
    this.file = scope.file();
    this.prelude = prelude;
  }

  Expr resolve(ExprNode node, @Nullable Type hint) {
    Type wanted = hint == null ? null : hint.present();
    if (node instanceof ExprNode.Call call) {
      return call(call, wanted);
    }
    return node instanceof ExprNode.Dot dot
        ? dotted(dot, wanted)
        : word(((ExprNode.Word) node).name(), wanted);
  }

  /** A name in scope wins, unless only another reading has the wanted type. */
  private Expr word(Name name, @Nullable Type wanted) {
    Optional<Expr> scoped = scope.peek(name);
    if (wanted instanceof StructDef struct
        && struct.name().simple().equals(name.text())
        && scoped.filter(value -> value.type().present().equals(wanted)).isEmpty()) {
      return topLevel(name, wanted);
    }
    Optional<Expr> literal = literal(name, wanted);
    if (scoped.isPresent()
        && (wanted == null
            || scoped.get().type().present().equals(wanted)
            || literal.filter(other -> other.type().equals(wanted)).isEmpty())) {
      return scope.value(name).orElseThrow();
    }
    if (literal.isPresent()) {
      file.names().lookUp(name, cases(wanted));
      return literal.get();
    }
    if (new Instances(scope).namedBy(new ExprNode.Word(name)).isPresent()) {
      throw Instances.asValue(file, name.text(), name.position());
    }
    if (scope.comesLater(name) && !file.declares(name)) {
      throw file.error(
          Code.LATER_FIELD,
          name.position(),
          "'" + name + "' is not read yet: a condition or count can use only earlier fields");
    }
    return topLevel(name, wanted);
  }

  private static Optional<Expr> literal(Name name, @Nullable Type wanted) {
    if (wanted instanceof EnumDef enumeration && enumeration.named(name.text()).isPresent()) {
      return enumeration
          .named(name.text())
          .map(entry -> new Expr.Literal(new Value.Num(entry.code()), enumeration));
    }
    return switch (name.text()) {
      case "true" -> Optional.of(Expr.Literal.TRUE);
      case "false" -> Optional.of(Expr.Literal.FALSE);
      case "none" -> Optional.ofNullable(wanted).map(Exprs::none);
      default -> Optional.empty();
    };
  }

  private Expr topLevel(Name name, @Nullable Type wanted) {
    if (variantOf(wanted, name).isEmpty()
        && file.find(name).orElse(null) instanceof Definition.OfConstant constant) {
      return constant.formula().body();
    }
    return construct(name, List.of(), name.position(), wanted);
  }

  private Expr dotted(ExprNode.Dot node, @Nullable Type wanted) {
    Optional<Name> whole = node.asName();
    if (whole.isPresent() && !startsInScope(node)) {
      Name owner = node.target().asName().orElseThrow();
      Definition definition = file.find(owner).orElse(null);
      if (definition instanceof Definition.OfType declared
          && declared.type() instanceof EnumDef enumeration) {
        EnumDef.Entry entry =
            file.pick(enumeration.values(), node.name(), enumeration + " has no value");
        return new Expr.Literal(new Value.Num(entry.code()), enumeration);
      }
      if (definition instanceof Definition.OfType
          || (definition == null && file.isNamespace(owner.text()))) {
        return topLevel(whole.get(), wanted);
      }
    }
    Optional<SystemDef.Instance> instance = new Instances(scope).namedBy(node.target());
    return instance.isPresent() ? observed(instance.get(), node.name()) : member(node);
  }

  private boolean startsInScope(ExprNode node) {
    return node instanceof ExprNode.Dot dot
        ? startsInScope(dot.target())
        : node.asName().filter(scope::has).isPresent();
  }

  private Expr observed(SystemDef.Instance instance, Name name) {
    List<Field> parameters = instance.process().parameters();
    List<Field> all = new ArrayList<>(parameters);
    instance.process().variables().forEach(variable -> all.add(variable.field()));
    Views.membersOf(instance.process())
        .forEach(
            each -> all.add(new Field(each.name(), each.type(), each.notes(), each.position())));
    Field field = file.pickMember(instance, all, name, "variable");
    Expr.Scope where = parameters.contains(field) ? Expr.Scope.PARAMETER : Expr.Scope.VARIABLE;
    return new Expr.Observed(instance.name(), where, field.name(), field.type());
  }

  private Expr member(ExprNode.Dot node) {
    Expr target = Exprs.read(exprs.resolve(node.target(), null));
    if (MemberDef.isView(target.type())) {
      return new Views(scope).field(target, node.name());
    }
    Optional<Expr> shared =
        new SharedField(file, node.name()).of(target, scope.alternativesOf(target));
    if (shared.isPresent()) {
      return shared.get();
    }
    if (target.type() instanceof UnionDef) {
      return VariantPath.require(file, target.type(), node.name(), "variant").read(target);
    }
    List<Field> fields = target.type() instanceof StructDef struct ? struct.fields() : List.of();
    return new Expr.Member(target, file.pick(fields, node.name(), target.type() + " has no field"));
  }

  /** Returns whether a call of a function gave this very expression. */
  boolean isResult(Expr expr) {
    return results.contains(expr);
  }

  private Expr call(ExprNode.Call node, @Nullable Type wanted) {
    Name name =
        node.target()
            .asName()
            .orElseThrow(
                () -> file.error(Code.WRONG_KIND, node.position(), "this cannot be called"));
    Optional<ProcessDef.Hook> hook = scope.hook(name);
    if (hook.isPresent() && hook.get().result().isPresent()) {
      return ask(name, hook.get(), node);
    }
    if (hook.isPresent() && !file.declares(name)) {
      throw file.error(
          Code.WRONG_KIND, name.position(), "'" + name + "' is a task, which has no answer");
    }
    if (name.text().equals("size")
        && !file.declaresFunction(name)
        && node.arguments().size() == 1
        && node.arguments().get(0).label().isEmpty()
        && !node.arguments().get(0).spread()) {
      return Exprs.sizeOf(exprs.container(node.arguments().get(0).value()));
    }
    if (file.declaresFunction(name)
        && variantOf(wanted, name).isEmpty()
        && file.require(name, Wanted.FUNCTION) instanceof Definition.OfFunction function) {
      List<ExprNode.Argument> given = Functions.labelled(function, node.arguments());
      Expr result =
          Functions.expand(
              file, name, function, arguments(name, function.parameters(), given, Map.of()));
      results.add(result);
      return result;
    }
    return construct(name, node.arguments(), node.position(), wanted);
  }

  private Expr ask(Name name, ProcessDef.Hook hook, ExprNode.Call node) {
    List<Expr> arguments = arguments(name, hook.parameters(), node.arguments(), Map.of());
    AskedHook asked = scope.asked(hook, name);
    asked
        .expressions()
        .forEach(
            body -> Functions.requireExpandable(file, name, hook.parameters(), body, arguments));
    return prelude.ask(node.position(), asked, arguments);
  }

  private Expr construct(
      Name name, List<ExprNode.Argument> given, Position position, @Nullable Type wanted) {
    StructDef struct = struct(name, wanted);
    List<Expr> arguments = arguments(name, struct.fields(), given, defaults(struct));
    Expr value = new Expr.Construct(struct, arguments, struct.isConstrained());
    if (value.isConstant()) {
      Constants.evaluate(file, value, position);
      value = new Expr.Construct(struct, arguments, false);
    }
    if (struct.kind() != StructDef.Kind.ALTERNATIVE) {
      return value;
    }
    return Coercion.inject(
            value, qualifier(name).orElseGet(() -> (UnionDef) requireNonNull(wanted)))
        .orElseThrow();
  }

  /** Returns what may be left out when a struct is built, besides its optional fields. */
  static Map<String, Expr> defaults(StructDef struct) {
    Map<String, Expr> defaults = new HashMap<>();
    for (Field list : struct.taggedLists()) {
      defaults.put(list.name(), new Expr.Listing(List.of(), (Type.ListOf) list.type()));
    }
    return defaults;
  }

  /** Returns the struct that {@code name} builds: a declared one, or an alternative. */
  StructDef struct(Name name, @Nullable Type wanted) {
    Optional<UnionDef> owner = qualifier(name);
    Name last = new Name(name.text().substring(name.text().lastIndexOf('.') + 1), name.position());
    Optional<NamedType> found =
        owner.isPresent()
            ? Optional.of(VariantPath.require(file, owner.get(), last, "variant").type())
            : variantOf(wanted, name);
    if (found.isEmpty()) {
      Definition definition = file.find(name).orElseThrow(() -> unknownName(name, wanted));
      found =
          definition instanceof Definition.OfType declared
              ? Optional.of(declared.type())
              : Optional.empty();
    }
    found.ifPresent(type -> file.names().link(name, type.position()));
    if (found.orElse(null) instanceof StructDef struct) {
      return struct;
    }
    String complaint =
        file.declaresFunction(name)
            ? "is a function: call it, and with no `any` among its arguments"
            : "is not a value";
    throw file.error(Code.WRONG_KIND, name.position(), "'" + name + "' " + complaint);
  }

  private Optional<UnionDef> qualifier(Name name) {
    int dot = name.text().lastIndexOf('.');
    return dot > 0
            && !file.declares(name)
            && file.find(new Name(name.text().substring(0, dot), name.position())).orElse(null)
                instanceof Definition.OfType declared
            && declared.type() instanceof UnionDef union
        ? Optional.of(union)
        : Optional.empty();
  }

  private static Optional<NamedType> variantOf(@Nullable Type type, Name name) {
    List<VariantPath> found =
        type instanceof UnionDef union ? VariantPath.named(union, name.text()) : List.of();
    return found.size() == 1 ? Optional.of(found.get(0).type()) : Optional.empty();
  }

  /** Returns the values or the variants that a bare name can mean where this type is wanted. */
  private static List<? extends Named> cases(@Nullable Type wanted) {
    if (wanted instanceof UnionDef union) {
      return VariantPath.namesIn(union);
    }
    return wanted instanceof EnumDef enumeration ? enumeration.values() : List.of();
  }

  private Abandoned unknownName(Name name, @Nullable Type wanted) {
    if (file.names().isAsked(name)) {
      file.names().offer(name, cases(wanted));
      scope.offer(
          name,
          Stream.of(SymbolKind.values())
              .filter(kind -> kind != SymbolKind.PROCEDURE)
              .toArray(SymbolKind[]::new));
      file.names().offerBuiltIn(name, List.of("true", "false", "none", "not", "if", "size"));
    }
    file.offerTopLevel(name, Wanted.VALUE);
    if (wanted instanceof EnumDef enumeration) {
      Set<String> known = new HashSet<>(scope.names());
      enumeration.values().forEach(entry -> known.add(entry.name()));
      return file.unknown(enumeration + " has no value", name, known);
    }
    Set<String> known = new HashSet<>(scope.names());
    known.addAll(List.of("true", "false", "none"));
    if (wanted instanceof UnionDef union) {
      union.variants().forEach(variant -> known.add(variant.name()));
    }
    return file.unknownInScope(name, Wanted.VALUE, known);
  }

  /** Resolves the arguments of a call, in the order of its parameters. */
  List<Expr> arguments(
      Name callee,
      List<Field> parameters,
      List<ExprNode.Argument> given,
      Map<String, Expr> defaults) {
    Map<String, Expr> implied = Arguments.implied(exprs, callee, parameters, given, defaults);
    Map<String, ExprNode> byName =
        Arguments.match(exprs, callee, parameters, given, implied.keySet());
    return Abandoned.all(
        parameters,
        parameter -> {
          ExprNode node = byName.get(parameter.name());
          return node == null
              ? implied.getOrDefault(parameter.name(), Exprs.none(parameter.type()))
              : exprs.coerced(node, parameter.type(), parameter.name());
        });
  }
}
