package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Resolves what an expression reads of the members of a block. */
record Views(Scope scope) {
  /** Gives up on a pool or a member where a value is wanted. */
  static Expr refuse(FileScope file, Expr value, Position position) {
    if (MemberDef.holdsViews(value.type())) {
      throw file.error(
          Code.WRONG_KIND,
          position,
          "a pool or a member is no value: read a variable of a member, or test it with `in`");
    }
    return value;
  }

  static List<MemberDef> membersOf(ProcessDef process) {
    return process.block().map(BlockDef::members).orElse(List.of());
  }

  /** Returns whether this names one member. It asks no hook. */
  boolean isMember(ExprNode node) {
    return typeOf(node).filter(MemberDef::isView).isPresent();
  }

  private Optional<Type> typeOf(ExprNode node) {
    if (node instanceof ExprNode.Index index) {
      return typeOf(index.target())
          .flatMap(
              type -> type instanceof Type.MapOf map ? Optional.of(map.value()) : Optional.empty());
    }
    if (node instanceof ExprNode.Dot dot) {
      return new Instances(scope)
          .namedBy(dot.target()).stream()
              .flatMap(instance -> membersOf(instance.process()).stream())
              .filter(member -> member.name().equals(dot.name().text()))
              .findFirst()
              .map(MemberDef::type);
    }
    return node instanceof ExprNode.Word word
        ? scope.peek(word.name()).map(Expr::type)
        : Optional.empty();
  }

  Expr field(Expr member, Name name) {
    StructDef view = (StructDef) member.type();
    Field queued = view.field(MemberDef.QUEUED).orElseThrow();
    List<Field> values = new ArrayList<>(view.fields().subList(0, view.fields().indexOf(queued)));
    if (name.text().equals("queued") && view.field("queued").isEmpty()) {
      return queued(member, queued);
    }
    values.add(queued.renamed("queued"));
    return new Expr.Member(member, scope.file().pick(values, name, view + " has no variable"));
  }

  /** That of {@code self} goes by the key, since a handler may stop its own member. */
  private Expr queued(Expr member, Field queued) {
    if (!(member instanceof Expr.Ref ref && ref.scope() == Expr.Scope.LOCAL)) {
      return new Expr.Member(member, queued);
    }
    MemberDef self = scope.self().orElseThrow();
    Expr found = self.asVariable();
    for (Field key : self.keys()) {
      found =
          new Expr.Lookup(
              found,
              new Expr.Ref(Expr.Scope.LOCAL, key.name(), key.type()),
              ((Type.MapOf) found.type()).value());
    }
    Expr count = new Expr.Member(found, queued);
    return self.isPool()
        ? new Expr.Conditional(
            Presence.needs(found), count, Exprs.number(BigInteger.ZERO), queued.type())
        : count;
  }

  Expr inState(Expr member, ExprNode state) {
    FileScope file = scope.file();
    StructDef view = (StructDef) member.type();
    Name name =
        state
            .asName()
            .orElseThrow(
                () ->
                    file.error(
                        Code.WRONG_KIND, state.position(), "this must be a state of " + view));
    Map<Name, Field> tests = new LinkedHashMap<>();
    for (Field field : view.fields()) {
      MemberDef.stateOf(field)
          .ifPresent(text -> tests.put(new Name(text, field.position()), field));
    }
    Name found = file.pick(List.copyOf(tests.keySet()), name, view + " has no state");
    return new Expr.Member(member, Objects.requireNonNull(tests.get(found)));
  }
}
