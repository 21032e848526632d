package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.NameIndex;
import dev.tetragen.internal.language.syntax.StatementNode;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How far the resolver goes on after an error. A compilation gives up on the item, so as to report
 * no echoes. For an editor it keeps what it can, so as to reach every name; that model is not used.
 */
final class Leniency {
  private final NameIndex names;
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  Leniency(NameIndex names) {
    this.names = names;
  }

  NameIndex names() {
    return names;
  }

  boolean isOn() {
    return names.records();
  }

  /** For an editor, takes {@code instead} if the work is given up. */
  <T> T orElse(Supplier<T> work, Supplier<T> instead) {
    return isOn() ? Abandoned.attempt(work).orElseGet(instead) : work.get();
  }

  /** As {@link Abandoned#all}, but for an editor it leaves out the items that fail. */
  <S, T> List<T> all(List<S> items, Function<S, T> work) {
    return isOn()
        ? items.stream()
            .flatMap(item -> Abandoned.attempt(() -> work.apply(item)).stream())
            .toList()
        : Abandoned.all(items, work);
  }

  /** Resolves a syntax node; if that fails, an editor still gets the expressions within it. */
  <T> T resolve(Scope scope, Object node, Supplier<T> work) {
    if (isOn()) {
      visited.add(node);
    }
    return orElse(
        work,
        () -> {
          resolveSkipped(scope, node);
          throw new Abandoned();
        });
  }

  /** As {@link #resolve}, for work with no result; returns whether it succeeded. */
  boolean succeeds(Scope scope, Object node, Runnable work) {
    return Abandoned.attempt(
            () ->
                resolve(
                    scope,
                    node,
                    () -> {
                      work.run();
                      return node;
                    }))
        .isPresent();
  }

  void resolveSkipped(Scope scope, Object node) {
    skipped(node, ExprNode.class)
        .forEach(part -> Abandoned.attempt(() -> new ExprResolver(scope).resolve(part, null)));
  }

  /** Returns the outermost expressions or statements in a node that nothing has looked at. */
  <T> List<T> skipped(Object node, Class<T> kind) {
    return !isOn() || names.hasOffers()
        ? List.of()
        : parts(node)
            .filter(part -> kind.isInstance(part) && !visited.contains(part))
            .map(kind::cast)
            .toList();
  }

  /** It goes by reflection, so that a new kind of node needs nothing here. */
  private static Stream<Object> parts(Object node) {
    Stream<?> direct = Stream.empty();
    if (node instanceof List<?> list) {
      direct = list.stream();
    } else if (node instanceof Optional<?> optional) {
      direct = optional.stream();
    } else if (node instanceof Record) {
      direct = Stream.of(node.getClass().getRecordComponents()).map(part -> read(part, node));
    }
    return direct.flatMap(
        part ->
            part instanceof ExprNode || part instanceof StatementNode
                ? Stream.of(part)
                : parts(part));
  }

  private static Object read(RecordComponent part, Object node) {
    try {
      return part.getAccessor().invoke(node);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("syntax nodes are public records", impossible);
    }
  }
}
