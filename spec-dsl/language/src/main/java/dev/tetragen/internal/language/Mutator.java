package dev.tetragen.internal.language;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import dev.tetragen.internal.language.parse.Declaration;
import dev.tetragen.internal.language.parse.SpecParser;
import dev.tetragen.internal.language.resolve.SystemsOnDemand;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.syntax.FileNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists the faults that can be planted in the named specs of a model, and plants them. */
public final class Mutator {
  private final Model model;
  private final Map<SourceFile, FileNode> files = new LinkedHashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<String, List<Declaration>> bySimpleName;
  private final Map<String, List<Declaration>> usersByWord = new HashMap<>();

  public Mutator(Model model) {
    this.model = model;
    for (Spec spec : model.specs()) {
      for (SourceFile file : spec.files()) {
        files.put(file, SpecParser.parse(file, new Diagnostics()));
        declarations.addAll(Declaration.allIn(file, spec.name()));
      }
    }
    bySimpleName = declarations.stream().collect(groupingBy(each -> each.name().simple()));
    for (Declaration user : declarations) {
      for (String word : Set.copyOf(user.words())) {
        usersByWord.computeIfAbsent(word, key -> new ArrayList<>()).add(user);
      }
    }
  }

  /**
   * What the meaning of a system rests on.
   *
   * @param names the declarations that it may use: too many rather than too few
   * @param text all their words. While those are the same, so is the system
   */
  public record Footing(Set<QualifiedName> names, String text) {}

  /** Returns the processes of the named specs, abstract ones too. */
  public List<QualifiedName> processes() {
    return named().filter(Declaration::isProcess).map(Declaration::name).toList();
  }

  /** Returns the mutants in the text of these processes, and of the functions that it calls. */
  public List<Mutant> mutantsIn(Collection<QualifiedName> processes) {
    return textOf(processes).flatMap(each -> each.mutants(model).stream()).toList();
  }

  /** Returns the records in the same text, or with every process, in all of the named specs. */
  public List<Excuse> excusesIn(Collection<QualifiedName> processes) {
    return (processes.containsAll(processes()) ? named() : textOf(processes))
        .flatMap(each -> each.excuses().stream())
        .toList();
  }

  private Stream<Declaration> textOf(Collection<QualifiedName> processes) {
    Set<Declaration> text =
        closure(each -> each.isProcess() && processes.contains(each.name()), true);
    return named().filter(text::contains);
  }

  private Stream<Declaration> named() {
    Set<String> specs = model.named().stream().map(Spec::name).collect(toSet());
    return declarations.stream().filter(each -> specs.contains(each.name().namespace()));
  }

  public Footing footingOf(SystemDef system) {
    Set<Declaration> used =
        closure(
            each -> each.hasCases() || (each.isSystem() && each.name().equals(system.name())),
            false);
    return new Footing(
        used.stream().map(Declaration::name).collect(toSet()),
        used.stream().map(each -> String.join(" ", each.words())).sorted().collect(joining("\n")));
  }

  /** Takes each word for a use of every declaration of that name. */
  private Set<Declaration> closure(Predicate<Declaration> root, boolean onlyFunctions) {
    Deque<Declaration> open = new ArrayDeque<>(declarations.stream().filter(root).toList());
    Set<Declaration> reached = new HashSet<>(open);
    while (!open.isEmpty()) {
      Declaration user = open.pop();
      for (String word : user.words()) {
        for (Declaration used : bySimpleName.getOrDefault(word, List.of())) {
          if ((!onlyFunctions || used.isFunction()) && reached.add(used)) {
            open.push(used);
          }
        }
      }
    }
    return reached;
  }

  /** Returns the declarations whose meaning may change with that of {@code edited}. */
  private Set<QualifiedName> dependants(QualifiedName edited) {
    Set<QualifiedName> reached = new HashSet<>(Set.of(edited));
    Deque<QualifiedName> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Declaration user : usersByWord.getOrDefault(open.pop().simple(), List.of())) {
        if (user.hasCases()) {
          return declarations.stream().map(Declaration::name).collect(toSet());
        }
        if (reached.add(user.name())) {
          open.push(user.name());
        }
      }
    }
    return reached;
  }

  /** Returns a planter for one thread, whose stack must be as deep as the compiler's. */
  public Planter newPlanter() {
    return new Planter();
  }

  /** Keeps what it has resolved, so that a mutant costs only what it changes. */
  public final class Planter {
    private final SystemsOnDemand unmutated =
        new SystemsOnDemand(List.copyOf(files.values()), new Diagnostics());

    private Planter() {}

    /** Gives a system with the fault in it, or nothing if the fault is an error in the spec. */
    public Function<QualifiedName, Optional<SystemDef>> plant(Mutant mutant) {
      Diagnostics diagnostics = new Diagnostics();
      Map<SourceFile, FileNode> mutated = new LinkedHashMap<>(files);
      mutated.put(mutant.position().file(), SpecParser.parse(mutant.planted(), diagnostics));
      Set<QualifiedName> affected = dependants(mutant.host().declaration());
      return unmutated.edited(List.copyOf(mutated.values()), affected::contains, diagnostics)
          ::resolve;
    }
  }
}
