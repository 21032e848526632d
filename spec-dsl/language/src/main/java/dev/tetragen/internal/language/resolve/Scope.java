package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that an expression can see, besides the top-level ones. */
final class Scope {
  private final FileScope file;

  // An empty entry is a name whose declaration failed: using it raises no further error.
  private final Map<String, Optional<Expr>> values = new HashMap<>();
  private final Map<String, Optional<ProcessDef.Hook>> hooks = new HashMap<>();
  private final Map<String, Optional<SystemDef.Instance>> instances = new HashMap<>();
  private final Map<String, Position> locals = new HashMap<>();
  private final Set<String> laterFields = new HashSet<>();

  Scope(FileScope file) {
    this.file = file;
  }

  Scope child() {
    Scope child = new Scope(file);
    child.values.putAll(values);
    child.hooks.putAll(hooks);
    child.locals.putAll(locals);
    return child;
  }

  FileScope file() {
    return file;
  }

  void define(Name name, Optional<? extends Expr> value) {
    values.put(name.text(), value.map(Expr.class::cast));
  }

  /** A local may hide a variable, but not another local. */
  Optional<Expr.Ref> defineLocal(Name name, Optional<Type> type) {
    Position earlier = locals.putIfAbsent(name.text(), name.position());
    if (earlier != null) {
      file.report(
          Code.DUPLICATE,
          name.position(),
          "'" + name + "' is already declared at line " + earlier.line());
    }
    Optional<Expr.Ref> local =
        type.map(known -> new Expr.Ref(Expr.Scope.LOCAL, name.text(), known));
    define(name, local);
    return local;
  }

  void defineLocals(List<Field> parameters) {
    parameters.forEach(
        each -> defineLocal(new Name(each.name(), each.position()), Optional.of(each.type())));
  }

  void defineHook(Name name, Optional<ProcessDef.Hook> hook) {
    hooks.put(name.text(), hook);
  }

  void defineInstance(Name name, Optional<SystemDef.Instance> instance) {
    instances.put(name.text(), instance);
  }

  /** Makes a field known as one that comes later, until it is defined. */
  void announce(Name field) {
    laterFields.add(field.text());
  }

  boolean comesLater(Name name) {
    return laterFields.contains(name.text());
  }

  boolean has(Name name) {
    return values.containsKey(name.text()) || instances.containsKey(name.text());
  }

  Optional<Expr> value(Name name) {
    return lookUp(values, name);
  }

  Optional<ProcessDef.Hook> hook(Name name) {
    return lookUp(hooks, name);
  }

  Optional<SystemDef.Instance> instance(Name name) {
    return lookUp(instances, name);
  }

  Set<String> names() {
    Set<String> names = new HashSet<>(values.keySet());
    names.addAll(instances.keySet());
    names.addAll(hooks.keySet());
    return names;
  }

  private static <T> Optional<T> lookUp(Map<String, Optional<T>> table, Name name) {
    return Optional.ofNullable(table.get(name.text()))
        .map(entry -> entry.orElseThrow(Abandoned::new));
  }
}
