package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.Spelling;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.FileNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameIndex;
import dev.tetragen.internal.language.syntax.Remains;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The top-level names that one file can see, and the way to report an error in it. */
final class FileScope {
  /** The errors that lie within one item. */
  private static final Set<Code> LOCAL =
      Set.of(Code.UNKNOWN_NAME, Code.AMBIGUOUS_NAME, Code.OUT_OF_RANGE, Code.TYPE_MISMATCH);

  private final FileNode file;
  private final Definitions definitions;
  private final Diagnostics diagnostics;
  private final String spec;
  private final List<String> visibleSpecs;
  private boolean namesMayBeMissing;
  private @Nullable Remains remains;

  FileScope(FileNode file, Definitions definitions, Diagnostics diagnostics) {
    this.file = file;
    this.definitions = definitions;
    this.diagnostics = diagnostics;
    // A file with no header is still checked, in a namespace that nothing can import.
    this.spec =
        file.spec()
            .map(Name::text)
            .or(
                () ->
                    file.declarations().stream()
                        .findFirst()
                        .map(first -> "?" + first.name().position()))
            .orElse("?");
    this.namesMayBeMissing = !file.importsComplete();
    this.visibleSpecs =
        Stream.concat(Stream.of(spec), file.imports().stream().map(Name::text)).distinct().toList();
  }

  /** Returns a scope that reports only what the loss of some items cannot have caused. */
  FileScope around(Remains partial) {
    FileScope scope = new FileScope(file, definitions, diagnostics);
    scope.namesMayBeMissing = namesMayBeMissing;
    scope.remains = partial;
    return scope;
  }

  private boolean mayBeLost(Name name) {
    return remains != null && (remains.mayLackNames() || remains.lost().contains(name.text()));
  }

  FileNode file() {
    return file;
  }

  String spec() {
    return spec;
  }

  QualifiedName qualify(Name name) {
    return new QualifiedName(spec, name.text());
  }

  Leniency leniency() {
    return definitions.leniency();
  }

  /** Returns where to note what a name means, and what else would fit in its place. */
  NameIndex names() {
    return leniency().names();
  }

  UniqueNames uniqueNames() {
    return new UniqueNames(diagnostics);
  }

  void report(Code code, Position position, String message) {
    if (remains == null || LOCAL.contains(code)) {
      diagnostics.report(code, position, message);
    }
  }

  /** Reports an error, and returns what to throw. */
  Abandoned error(Code code, Position position, String message) {
    report(code, position, message);
    return new Abandoned();
  }

  /** Gives up on an item that has more {@code units} than {@code limit}. */
  void requireAtMost(int limit, long count, Position position, String units) {
    if (count > limit) {
      throw error(Code.LIMIT, position, "too many " + units + ": the limit is " + limit);
    }
  }

  Map<Expr, FunctionCall> calls() {
    return definitions.calls;
  }

  TypeExtents typeExtents() {
    return definitions.typeExtents();
  }

  /** Reports a name that is not among {@code known}; {@code complaint} comes before it. */
  Abandoned unknown(String complaint, Name name, Collection<String> known) {
    return mayBeLost(name) ? new Abandoned() : unknownAnywhere(complaint, name, known);
  }

  private Abandoned unknownAnywhere(String complaint, Name name, Collection<String> known) {
    return error(
        Code.UNKNOWN_NAME,
        name.position(),
        complaint + " '" + name + "'" + Spelling.suggest(name.text(), known));
  }

  /** Returns the item that is called {@code name}, or reports that there is none. */
  <T extends Named> T pick(List<T> items, Name name, String complaint) {
    names().lookUp(name, items);
    return pickBy(items, Named::name, name, complaint);
  }

  /** As {@link #pick}, among items that are not declarations. */
  <T> T pickBy(List<T> items, Function<T, String> nameOf, Name name, String complaint) {
    return items.stream()
        .filter(item -> nameOf.apply(item).equals(name.text()))
        .findFirst()
        .orElseThrow(() -> unknown(complaint, name, items.stream().map(nameOf).toList()));
  }

  /** Returns the members that a process lacks because their declarations have errors. */
  Set<String> faultyMembers(QualifiedName process) {
    return definitions.faultyMembers(process);
  }

  /** As {@link #pick}, among the members of an instance's process. */
  <T extends Named> T pickMember(
      SystemDef.Instance instance, List<T> members, Name name, String kind) {
    if (faultyMembers(instance.process().name()).contains(name.text())) {
      throw new Abandoned();
    }
    return pick(members, name, instance + " has no " + kind);
  }

  void checkImports(Set<String> library) {
    for (Name imported : file.imports()) {
      if (!definitions.specs().contains(imported.text())) {
        Set<String> known = new HashSet<>(library);
        known.addAll(definitions.specs());
        report(
            Code.UNKNOWN_SPEC,
            imported.position(),
            "no spec is named '" + imported + "'" + Spelling.suggest(imported.text(), known));
        namesMayBeMissing = true;
      }
    }
  }

  /** Returns whether {@code name} is a visible namespace, or the start of one. */
  boolean isNamespace(String name) {
    return visibleSpecs.stream().anyMatch(visible -> (visible + ".").startsWith(name + "."));
  }

  boolean declares(Name name) {
    return !candidates(name).isEmpty();
  }

  boolean declaresFunction(Name name) {
    return candidates(name).stream()
        .anyMatch(each -> each.node() instanceof DeclarationNode.FunctionNode);
  }

  /** The spec's own names hide imported ones. */
  private List<Definitions.Declared> candidates(Name name) {
    int dot = name.text().lastIndexOf('.');
    String simple = name.text().substring(dot + 1);
    boolean own = dot < 0 && definitions.namesIn(spec).containsKey(simple);
    List<Definitions.Declared> found = new ArrayList<>();
    for (String visible : own ? List.of(spec) : visibleSpecs) {
      Definitions.Declared declared = definitions.namesIn(visible).get(simple);
      if (declared != null && (dot < 0 || visible.equals(name.text().substring(0, dot)))) {
        found.add(declared);
      }
    }
    return found;
  }

  Optional<Definition> find(Name name) {
    List<Definitions.Declared> found = candidates(name);
    found.forEach(each -> names().link(name, each.node().name().position()));
    if (found.size() > 1) {
      String options =
          found.stream().map(each -> each.scope().spec + "." + name).collect(joining(" or "));
      throw error(
          Code.AMBIGUOUS_NAME, name.position(), "'" + name + "' is ambiguous: write " + options);
    }
    return found.stream()
        .findFirst()
        .map(each -> definitions.resolve(each.scope(), each.node(), name));
  }

  /**
   * Returns what {@code name} stands for; {@code kind} says what was wanted if there is nothing.
   */
  Definition require(Name name, Wanted kind) {
    return find(name).orElseThrow(() -> unknownTopLevel(name, kind, List.of()));
  }

  /** Reports a name that is neither declared nor among the {@code members} that are in scope. */
  Abandoned unknownInScope(Name name, Wanted kind, Collection<String> members) {
    return mayBeLost(name) ? new Abandoned() : unknownTopLevel(name, kind, members);
  }

  /** If the cursor is in a name, offers the top-level names; after a namespace, all of its own. */
  void offerTopLevel(Name name, Wanted wanted) {
    int cursor = name.text().indexOf(Name.CURSOR);
    if (cursor < 0) {
      return;
    }
    SymbolKind[] kinds =
        Stream.of(SymbolKind.values())
            .filter(kind -> wanted.takes(kind) || (cursor > 0 && kind != SymbolKind.SYSTEM))
            .toArray(SymbolKind[]::new);
    for (String visible :
        cursor == 0 ? visibleSpecs : List.of(name.text().substring(0, cursor - 1))) {
      List<Name> declared =
          definitions.namesIn(visible).values().stream()
              .map(each -> each.node().name())
              .sorted(Comparator.comparingInt(each -> each.position().line()))
              .toList();
      names().offer(new Name(Name.CURSOR, name.position()), declared, kinds);
    }
  }

  /** Reports a name that is neither declared nor among {@code others}. */
  Abandoned unknownTopLevel(Name name, Wanted kind, Collection<String> others) {
    offerTopLevel(name, kind);
    if (namesMayBeMissing) {
      return new Abandoned();
    }
    List<String> known = new ArrayList<>(others);
    for (String other : new TreeSet<>(definitions.specs())) {
      boolean visible = visibleSpecs.contains(other);
      for (String simple : definitions.namesIn(other).keySet()) {
        String qualified = other + "." + simple;
        if (visible) {
          known.add(name.text().contains(".") ? qualified : simple);
        } else if (name.text().equals(simple) || name.text().equals(qualified)) {
          return error(
              Code.UNKNOWN_NAME,
              name.position(),
              "unknown " + kind + " '" + name + "'; did you mean to import " + other + "?");
        }
      }
    }
    return unknownAnywhere("unknown " + kind, name, known);
  }

  Definition.OfProcess process(Name name) {
    if (require(name, Wanted.PROCESS) instanceof Definition.OfProcess found) {
      return found;
    }
    throw error(Code.WRONG_KIND, name.position(), "'" + name + "' is not a process");
  }

  Definition.OfSystem abstractSystem(Name name) {
    if (require(name, Wanted.ABSTRACT_SYSTEM) instanceof Definition.OfSystem found) {
      return found;
    }
    throw error(Code.WRONG_KIND, name.position(), "'" + name + "' is not an abstract system");
  }

  /** Returns the messages that a name stands for: one PDU or signal, or all those of a family. */
  List<StructDef> messages(Name name) {
    if (require(name, Wanted.MESSAGE) instanceof Definition.OfType declared) {
      if (declared.type() instanceof FamilyDef family) {
        return family.pdus();
      }
      if (declared.type() instanceof StructDef struct && struct.isMessage()) {
        return List.of(struct);
      }
    }
    throw error(
        Code.WRONG_KIND, name.position(), "'" + name + "' is not a PDU, a signal or a family");
  }

  /** Returns whether the model so far may have gaps. */
  boolean hasErrors() {
    return remains != null || diagnostics.hasErrors();
  }
}
