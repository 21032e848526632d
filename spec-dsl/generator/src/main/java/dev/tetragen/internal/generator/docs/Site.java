package dev.tetragen.internal.generator.docs;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Abstraction;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Position;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where each declaration is in the reference, and links to it. */
final class Site {
  private final ExactSizes sizes = new ExactSizes();

  static final String NAMES = "names.html";
  static final String ERRATA = "errata.html";
  static final String PROVISIONAL = "provisional.html";

  /** File systems allow 255 characters in a name, and Windows 260 in a path. */
  private static final int LONGEST_STEM = 100;

  private static final Comparator<Position> IN_THE_TEXT =
      Comparator.comparing((Position position) -> position.file().fileName())
          .thenComparingInt(Position::line)
          .thenComparingInt(Position::column);

  private final List<Spec> specs;
  private final NameScope files = NameScope.ignoringCase(name -> false);
  private final Map<String, String> specFiles = new HashMap<>();
  private final Map<QualifiedName, String> ownFiles = new HashMap<>();
  private final Map<NamedType, String> typeAddresses = new HashMap<>();
  private final Uses uses;

  Site(Model model) {
    specs =
        model.specs().stream()
            .sorted(Comparator.comparing((Spec spec) -> !spec.named()).thenComparing(Spec::name))
            .map(Site::ordered)
            .toList();
    for (Spec spec : specs) {
      String file = file("spec", spec.name());
      specFiles.put(spec.name(), file);
      spec.processes().forEach(each -> ownFiles.put(each.name(), file("process", each.name())));
      spec.monitors().forEach(each -> ownFiles.put(each.name(), file("monitor", each.name())));
      spec.systems().forEach(each -> ownFiles.put(each.name(), file("system", each.name())));
      for (NamedType type : spec.types()) {
        String address = file + "#" + type.name().simple();
        typeAddresses.put(type, address);
        if (type instanceof ChoiceDef choice) {
          choice
              .alternatives()
              .forEach(each -> typeAddresses.put(each.struct(), address + "." + each.name()));
        }
      }
    }
    uses = new Uses(specs);
  }

  /** The order in which files were named must not show. */
  private static Spec ordered(Spec spec) {
    return new Spec(
        spec.name(),
        spec.named(),
        spec.notes(),
        spec.position(),
        spec.files(),
        spec.imports().stream().sorted().toList(),
        ordered(spec.types(), NamedType::position, NamedType::name),
        ordered(spec.processes(), ProcessDef::position, ProcessDef::name),
        ordered(spec.monitors(), monitor -> monitor.process().position(), MonitorDef::name),
        ordered(spec.systems(), SystemDef::position, SystemDef::name),
        ordered(spec.formulas(), Formula::position, Formula::name),
        ordered(spec.abstractions(), Abstraction::position, Abstraction::name));
  }

  private static <T> List<T> ordered(
      List<T> items, Function<T, Position> position, Function<T, QualifiedName> name) {
    return items.stream()
        .sorted(
            Comparator.comparing(position, IN_THE_TEXT)
                .thenComparing(name.andThen(QualifiedName::simple)))
        .toList();
  }

  /** The kind comes first, so that no file is named as a device of Windows, such as nul.html. */
  private String file(String kind, Object name) {
    String stem = kind + "-" + name;
    return files.numbered(stem.substring(0, Math.min(stem.length(), LONGEST_STEM))) + ".html";
  }

  /** Returns the named specs, then those that are only imported. */
  List<Spec> specs() {
    return specs;
  }

  Uses uses() {
    return uses;
  }

  String fileOfSpec(String name) {
    return requireNonNull(specFiles.get(name));
  }

  /** Returns the page of a process or a system. */
  String fileOf(QualifiedName name) {
    return requireNonNull(ownFiles.get(name));
  }

  static Tag link(String address, String text) {
    return Tag.of("a", text).with("href", address);
  }

  Tag linkToSpec(String name) {
    return link(fileOfSpec(name), name);
  }

  /** Links to a process or a system. */
  Tag link(QualifiedName name) {
    return link(fileOf(name), name.simple()).with("title", name);
  }

  ExactSizes sizes() {
    return sizes;
  }

  /** Links to a constant, a function or an abstract declaration, on the page of its spec. */
  Tag linkInSpec(QualifiedName name) {
    return link(fileOfSpec(name.namespace()) + "#" + name.simple(), name.simple())
        .with("title", name);
  }

  /** Links to what a process extends, which has a page only if it is not abstract. */
  Tag linkToAncestor(QualifiedName name) {
    return ownFiles.containsKey(name) ? link(name) : linkInSpec(name);
  }

  Tag signature(
      String keyword, String name, Optional<List<Field>> parameters, Optional<Type> result) {
    Tag text = Tag.of("div", Tag.of("b", keyword)).add(" " + name);
    parameters.ifPresent(
        fields ->
            text.add("(")
                .add(Page.listed("span", fields.stream().map(this::typed).toList()))
                .add(")"));
    result.ifPresent(type -> text.add(" : ").add(type(type)));
    return text;
  }

  private Tag typed(Field field) {
    return Tag.of("span", field.name() + " : ")
        .add(type(field.type()))
        .add(defaultOf(field.defaultValue()));
  }

  static String defaultOf(Optional<Expr> value) {
    return value.map(given -> " default " + ExprText.of(given)).orElse("");
  }

  Tag link(NamedType type) {
    return link(requireNonNull(typeAddresses.get(type)), type.name().simple())
        .with("title", type.name());
  }

  /** Writes a type as a spec would, with a link for each name. */
  Tag type(Type type) {
    if (type instanceof NamedType named) {
      return link(named);
    }
    Tag text = new Tag("span");
    if (type instanceof Type.Maybe maybe) {
      return text.add(type(maybe.content())).add("?");
    }
    if (type instanceof Type.ListOf list) {
      return text.add(type(list.item())).add("[]");
    }
    if (type instanceof Type.SetOf set) {
      return text.add("set(" + set.capacity() + ") of ").add(type(set.item()));
    }
    if (type instanceof Type.MapOf map) {
      return text.add("map(" + map.capacity() + ") of ")
          .add(type(map.item()))
          .add(" to ")
          .add(type(map.value()));
    }
    boolean ranged = type instanceof Type.Int number && !isWhole(number.values());
    return text.add(ranged ? ((Type.Int) type).values().toString() : type.toString());
  }

  private static boolean isWhole(Ranges values) {
    return values.max().signum() > 0 && values.equals(Ranges.ofWidth(values.max().bitLength()));
  }
}
