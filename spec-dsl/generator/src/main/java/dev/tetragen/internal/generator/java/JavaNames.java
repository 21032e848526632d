package dev.tetragen.internal.generator.java;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.tetragen.internal.generator.FileNames;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Java name of everything in a model. A name depends only on its own spec and that spec's
 * imports, so separate runs agree on it.
 *
 * <p>Types start in upper case and variables in lower case, so no variable can obscure a type.
 */
public final class JavaNames {
  /** The methods of Object and of generated records that a field's accessor would collide with. */
  private static final Set<String> RESERVED_MEMBERS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "yield",
          "encode",
          "bitLength",
          "builder",
          "toBuilder",
          "unknownElements");

  private final Map<String, Set<String>> seenSpecs = new HashMap<>();
  private final Map<String, Set<String>> packageRoots = new HashMap<>();
  private final Map<String, Set<String>> hidingNames = new HashMap<>();
  private final Set<String> typesAndRoots = new HashSet<>();
  private final Map<QualifiedName, ClassName> classes = new HashMap<>();
  private final Map<QualifiedName, String> specOf = new HashMap<>();
  private final Map<QualifiedName, Map<String, String>> parts = new HashMap<>();

  private final Map<QualifiedName, ProcessDef> processes = new HashMap<>();
  private final Map<QualifiedName, MachineNames> machines = new HashMap<>();
  private final Map<String, ClassName> constantClasses = new HashMap<>();

  public JavaNames(Model model) {
    Map<String, Spec> specs = new HashMap<>();
    model.specs().forEach(spec -> specs.put(spec.name(), spec));
    for (Spec spec : model.specs()) {
      Set<String> seen = seenFrom(spec, specs);
      seenSpecs.put(spec.name(), seen);
      packageRoots.put(spec.name(), rootsOf(seen));
      nameTypes(spec);
      spec.processes().forEach(process -> processes.put(process.name(), process));
      typesAndRoots.addAll(hidingNames(spec));
    }
  }

  /** A variable with one of these names would obscure a qualified type name. */
  private static Set<String> rootsOf(Set<String> specs) {
    Set<String> roots = new HashSet<>(Set.of("java", "dev"));
    specs.forEach(spec -> roots.add(Packages.rootOf(Packages.of(spec))));
    return roots;
  }

  /** Returns a spec and all that it imports, directly or not. */
  private static Set<String> seenFrom(Spec spec, Map<String, Spec> specs) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(spec.name()));
    while (!open.isEmpty()) {
      String next = open.pop();
      if (seen.add(next)) {
        open.addAll(requireNonNull(specs.get(next)).imports());
      }
    }
    return seen;
  }

  private void nameTypes(Spec spec) {
    List<String> declared =
        Stream.concat(
                spec.types().stream().map(NamedType::name),
                spec.processes().stream().map(ProcessDef::name))
            .map(QualifiedName::simple)
            .sorted()
            .toList();
    NameScope scope =
        NameScope.ignoringCase(
            name -> name.equals(Packages.IN_EVERY_ENUM) || roots(spec.name()).contains(name));
    Map<String, String> topLevel =
        scope.takeAll(declared, name -> FileNames.portable(NameScope.capitalized(name)));
    constantClasses.put(
        spec.name(), ClassName.get(Packages.of(spec.name()), scope.take("Constants")));
    topLevel.forEach(
        (name, java) ->
            register(
                new QualifiedName(spec.name(), name),
                spec,
                ClassName.get(Packages.of(spec.name()), java)));
    Set<String> topLevelNames = new HashSet<>(topLevel.values());
    Set<String> hiding = new TreeSet<>(topLevelNames);
    for (NamedType type : spec.types()) {
      if (type instanceof ChoiceDef choice) {
        nameAlternatives(spec, choice);
      } else if (type instanceof FamilyDef family) {
        // Members inherit these names, where they would hide a top-level type of the same name.
        hiding.addAll(nameWrappers(spec, family, topLevelNames));
      }
    }
    hidingNames.put(spec.name(), hiding);
  }

  private void nameAlternatives(Spec spec, ChoiceDef choice) {
    ClassName outer = className(choice);
    NameScope.ignoringCase(
            name -> name.equals(outer.simpleName()) || roots(spec.name()).contains(name))
        .takeAll(
            choice.alternatives().stream().map(ChoiceDef.Alternative::name).toList(),
            name -> FileNames.shortened(NameScope.capitalized(name)))
        .forEach(
            (name, java) ->
                register(
                    new QualifiedName(choice.name().toString(), name),
                    spec,
                    outer.nestedClass(java)));
  }

  private Set<String> nameWrappers(Spec spec, FamilyDef family, Set<String> topLevel) {
    NameScope scope =
        NameScope.ignoringCase(
            name -> topLevel.contains(name) || roots(spec.name()).contains(name));
    Map<String, String> wrappers = new HashMap<>();
    if (family.open()) {
      wrappers.put(Value.UNKNOWN, scope.take("Unknown"));
    }
    for (UnionDef.Variant member : family.variants()) {
      if (isWrapped(family, member)) {
        String name =
            Pattern.compile("\\.")
                .splitAsStream(member.name())
                .map(NameScope::capitalized)
                .collect(joining());
        wrappers.put(
            member.name(),
            scope.take(FileNames.shortened(topLevel.contains(name) ? name + "Member" : name)));
      }
    }
    parts.put(family.name(), wrappers);
    return Set.copyOf(wrappers.values());
  }

  private void register(QualifiedName name, Spec spec, ClassName java) {
    classes.put(name, java);
    specOf.put(name, spec.name());
  }

  private Set<String> roots(String spec) {
    return requireNonNull(packageRoots.get(spec));
  }

  /**
   * Java seals within one package; and an open family has a value that the outer one must refuse.
   */
  static boolean isWrapped(UnionDef union, UnionDef.Variant member) {
    return union instanceof FamilyDef
        && (!member.type().name().namespace().equals(union.name().namespace())
            || (member.type() instanceof FamilyDef inner && inner.open()));
  }

  /** Returns the simple names that no import may take: the spec's types, and packages' roots. */
  Set<String> hidingNames(Spec spec) {
    Set<String> names = new TreeSet<>(requireNonNull(hidingNames.get(spec.name())));
    names.addAll(roots(spec.name()));
    return names;
  }

  NameScope memberScope(String spec) {
    return NameScope.avoiding(
        name ->
            Packages.isKeyword(name)
                || RESERVED_MEMBERS.contains(name)
                || roots(spec).contains(name)
                || (name.startsWith("_") && isTypeSeenFrom(spec, name)));
  }

  /**
   * Returns a scope for private constants, which could obscure a type that is all in upper case.
   */
  NameScope constantScope() {
    return NameScope.avoiding(typesAndRoots::contains);
  }

  /** As {@link #constantScope}, for names that must depend only on the spec and its imports. */
  NameScope publicConstantScope(String spec) {
    return NameScope.avoiding(name -> isTypeSeenFrom(spec, name) || roots(spec).contains(name));
  }

  private boolean isTypeSeenFrom(String spec, String name) {
    return requireNonNull(seenSpecs.get(spec)).stream()
        .anyMatch(seen -> requireNonNull(hidingNames.get(seen)).contains(name));
  }

  /** Returns a scope for the classes nested in {@code outer}. */
  NameScope nestedScope(String spec, ClassName outer) {
    return NameScope.ignoringCase(
        name -> outer.simpleNames().contains(name) || roots(spec).contains(name));
  }

  /** Returns the name by which a class loader knows the type. */
  public String binaryName(NamedType type) {
    return className(type).reflectionName();
  }

  public String binaryName(ProcessDef process) {
    return className(process).reflectionName();
  }

  /** Returns the binary name of the record that holds a variant, if it needs one. */
  public Optional<String> wrapperName(UnionDef union, String variant) {
    boolean direct = union.variant(variant).filter(known -> !isWrapped(union, known)).isPresent();
    return direct ? Optional.empty() : Optional.of(nested(union, variant).reflectionName());
  }

  ClassName className(NamedType type) {
    return requireNonNull(classes.get(type.name()));
  }

  ClassName className(ProcessDef process) {
    return requireNonNull(classes.get(process.name()));
  }

  ClassName constantsOf(Spec spec) {
    return requireNonNull(constantClasses.get(spec.name()));
  }

  /** Returns the names that the class of a process has for others to use. */
  public MachineNames of(QualifiedName process) {
    return machines.computeIfAbsent(
        process, name -> new MachineNames(this, requireNonNull(processes.get(name))));
  }

  /** Returns the class that a variant's values have: its own, or its wrapper. */
  ClassName variantClass(UnionDef union, UnionDef.Variant variant) {
    return isWrapped(union, variant) ? nested(union, variant.name()) : className(variant.type());
  }

  ClassName unknownClass(FamilyDef family) {
    return nested(family, Value.UNKNOWN);
  }

  private ClassName nested(UnionDef union, String key) {
    return className(union)
        .nestedClass(requireNonNull(requireNonNull(parts.get(union.name())).get(key)));
  }

  public String field(StructDef struct, String field) {
    Map<String, String> names =
        parts.computeIfAbsent(
            struct.name(),
            name ->
                memberScope(requireNonNull(specOf.get(name)))
                    .takeAll(
                        struct.fields().stream().map(Field::name).toList(),
                        NameScope::uncapitalized));
    return requireNonNull(names.get(field));
  }

  public String constant(EnumDef enumeration, EnumDef.Entry entry) {
    Map<String, String> names =
        parts.computeIfAbsent(
            enumeration.name(),
            name ->
                NameScope.avoiding(className(enumeration).simpleName()::equals)
                    .takeAll(
                        enumeration.values().stream().map(EnumDef.Entry::name).toList(),
                        NameScope::constant));
    return requireNonNull(names.get(entry.name()));
  }
}
