package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The names that an expression can see, besides the top-level ones. */
final class Scope {
  private final FileScope file;

  // An empty entry is a name whose declaration failed: using it raises no further error.
  private final Map<String, Optional<Expr>> values = new HashMap<>();
  private final Map<String, Optional<ProcessDef.Hook>> hooks = new HashMap<>();
  private final Map<String, Optional<SystemDef.Instance>> instances = new LinkedHashMap<>();
  private final Set<String> arrays = new HashSet<>();
  private final Map<String, Position> locals = new HashMap<>();
  private final Map<String, Name> valueNames = new LinkedHashMap<>();
  private final Map<String, Name> hookNames = new LinkedHashMap<>();
  private final Map<String, Name> instanceNames = new LinkedHashMap<>();
  private final Set<String> laterFields = new HashSet<>();

  private final Map<Map.Entry<HiddenNames.Group, String>, String> modelNames = new HashMap<>();
  private final Map<Expr, List<StructDef>> alternatives = new HashMap<>();
  private final HookAnswers answers;
  private Optional<MemberDef> self = Optional.empty();

  Scope(FileScope file) {
    this(file, new HookAnswers());
  }

  Scope(FileScope file, HookAnswers answers) {
    this.file = file;
    this.answers = answers;
  }

  Scope child() {
    Scope child = new Scope(file, answers);
    child.self = self;
    child.modelNames.putAll(modelNames);
    child.alternatives.putAll(alternatives);
    child.values.putAll(values);
    child.hooks.putAll(hooks);
    child.locals.putAll(locals);
    child.valueNames.putAll(valueNames);
    child.hookNames.putAll(hookNames);
    child.addInstancesOf(this);
    return child;
  }

  void addInstancesOf(Scope other) {
    instances.putAll(other.instances);
    instanceNames.putAll(other.instanceNames);
    arrays.addAll(other.arrays);
  }

  FileScope file() {
    return file;
  }

  void define(Name name, Optional<? extends Expr> value) {
    valueNames.put(name.text(), name);
    values.put(name.text(), value.map(Expr.class::cast));
  }

  /** A local may hide a variable, but not another local or an instance. */
  void claimLocal(Name name) {
    Position earlier =
        Optional.ofNullable(locals.putIfAbsent(name.text(), name.position()))
            .or(() -> Optional.ofNullable(instanceNames.get(name.text())).map(Name::position))
            .orElse(null);
    if (earlier != null) {
      file.report(
          Code.DUPLICATE,
          name.position(),
          "'" + name + "' is already declared at line " + earlier.line());
    }
  }

  Optional<Expr.Ref> defineLocal(Name name, Optional<Type> type) {
    claimLocal(name);
    Optional<Expr.Ref> local =
        type.map(known -> new Expr.Ref(Expr.Scope.LOCAL, name.text(), known));
    define(name, local);
    return local;
  }

  void defineLocals(List<Field> parameters) {
    parameters.forEach(
        each -> defineLocal(new Name(each.name(), each.position()), Optional.of(each.type())));
  }

  /** Notes the pool or member in whose braces this is. */
  void defineSelf(MemberDef member) {
    self = Optional.of(member);
  }

  Optional<MemberDef> self() {
    return self;
  }

  void defineHook(Name name, Optional<ProcessDef.Hook> hook) {
    hookNames.put(name.text(), name);
    hooks.put(name.text(), hook);
  }

  AskedHook asked(ProcessDef.Hook hook, Name use) {
    return answers.of(hook, use);
  }

  /** Notes what the model calls a timer or a procedure that this scope sees. */
  void defineModelName(HiddenNames.Group group, Name name, Name inModel) {
    modelNames.put(Map.entry(group, name.text()), inModel.text());
  }

  Name inModel(HiddenNames.Group group, Name use) {
    return new Name(
        modelNames.getOrDefault(Map.entry(group, use.text()), use.text()), use.position());
  }

  /** Notes the members of a family that a rule's name for its message stands for in turn. */
  void defineAlternatives(Expr binder, List<StructDef> members) {
    alternatives.put(binder, members);
  }

  List<StructDef> alternativesOf(Expr value) {
    return value instanceof Expr.Ref ? alternatives.getOrDefault(value, List.of()) : List.of();
  }

  void defineInstance(Name name, Optional<SystemDef.Instance> instance) {
    instanceNames.put(name.text(), name);
    instances.put(name.text(), instance);
  }

  /** Makes a name that of an array, whose instances are defined under their indexed names. */
  void defineArray(Name name) {
    instanceNames.putIfAbsent(name.text(), name);
    arrays.add(name.text());
  }

  boolean isArray(Name name) {
    return arrays.contains(name.text());
  }

  Optional<List<SystemDef.Instance>> array(Name name) {
    if (!isArray(name)) {
      return Optional.empty();
    }
    // The name itself stands for an instance whose index could not be worked out.
    instance(name);
    return Optional.of(
        instances.entrySet().stream()
            .filter(each -> each.getKey().startsWith(name + "["))
            .map(each -> each.getValue().orElseThrow(Abandoned::new))
            .toList());
  }

  /** Makes a field known as one that comes later, until it is defined. */
  void announce(Name field) {
    laterFields.add(field.text());
  }

  boolean comesLater(Name name) {
    return laterFields.contains(name.text());
  }

  boolean has(Name name) {
    return values.containsKey(name.text()) || instances.containsKey(name.text()) || isArray(name);
  }

  /** As {@link #value}, for a name that may yet turn out to mean something else. */
  Optional<Expr> peek(Name name) {
    return values.getOrDefault(name.text(), Optional.empty()).or(() -> value(name));
  }

  Optional<Expr> value(Name name) {
    link(valueNames, name);
    return lookUp(values, name);
  }

  boolean hasHook(Name name) {
    return lookUp(hooks, name).isPresent();
  }

  Optional<ProcessDef.Hook> hook(Name name) {
    link(hookNames, name);
    return lookUp(hooks, name);
  }

  Optional<SystemDef.Instance> instance(Name name) {
    link(instanceNames, name);
    return lookUp(instances, name);
  }

  private void link(Map<String, Name> declared, Name use) {
    Optional.ofNullable(declared.get(use.text()))
        .ifPresent(found -> file.names().link(use, found.position()));
  }

  /** If the cursor is at {@code use}, offers the names of these kinds; no kind means any. */
  void offer(Name use, SymbolKind... kinds) {
    Stream.of(valueNames, instanceNames, hookNames)
        .forEach(each -> file.names().offer(use, each.values(), kinds));
  }

  Set<String> names() {
    Set<String> names = new HashSet<>(values.keySet());
    instances.keySet().forEach(each -> names.add(IndexedName.arrayOf(each)));
    names.addAll(hooks.keySet());
    return names;
  }

  private static <T> Optional<T> lookUp(Map<String, Optional<T>> table, Name name) {
    return Optional.ofNullable(table.get(name.text()))
        .map(entry -> entry.orElseThrow(Abandoned::new));
  }
}
