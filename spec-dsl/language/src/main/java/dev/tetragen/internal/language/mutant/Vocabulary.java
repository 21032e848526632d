package dev.tetragen.internal.language.mutant;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the names in one process's text stand for, which the text alone does not tell. */
public final class Vocabulary {
  private final List<ProcessDef> heirs;
  private final List<SystemDef> systems;

  /** Looks the names up in the processes that are {@code process} or extend it. */
  public Vocabulary(Model model, QualifiedName process) {
    this.heirs =
        model.specs().stream()
            .flatMap(spec -> spec.processes().stream())
            .filter(each -> each.name().equals(process) || each.ancestors().contains(process))
            .toList();
    this.systems = model.systems();
  }

  public boolean isProcedure(String name) {
    return heirs.stream()
        .flatMap(process -> process.procedures().stream())
        .anyMatch(procedure -> procedure.name().equals(name));
  }

  /** Returns the {@code ask} that is called at {@code call}, if that is the call of one. */
  public Optional<ProcessDef.Hook> asked(Position call) {
    return heirs.stream()
        .flatMap(
            process ->
                Stream.concat(
                    process.statements(),
                    process.procedures().stream().flatMap(each -> Stmt.walk(each.body()))))
        .flatMap(stmt -> stmt instanceof Stmt.Ask ask ? Stream.of(ask) : Stream.empty())
        .filter(ask -> ask.position().equals(call))
        .map(Stmt.Ask::hook)
        .findFirst();
  }

  /** Returns whether a call of {@code name} may be that of a hook, which is quicker to tell. */
  public boolean hasHook(String name) {
    return heirs.stream()
        .flatMap(process -> process.hooks().stream())
        .anyMatch(hook -> hook.name().equals(name));
  }

  /**
   * Returns what a machine that ignores a hook might take for its answer, as a spec would write it:
   * both truths; the values of an enum that are {@code mentioned} near the call, or else the first
   * value; and {@code none} if that is an answer.
   */
  public List<String> standIns(ProcessDef.Hook hook, Set<String> mentioned) {
    Type type = hook.result().orElseThrow();
    List<String> values =
        SmallTypes.valuesOf(type.present()).orElseGet(() -> narrowedAnswers(hook)).stream()
            .filter(Value::isPresent)
            .map(value -> ValueText.of(type, value))
            .toList();
    List<String> chosen = new ArrayList<>(values);
    if (!type.present().equals(Type.Primitive.BOOL)) {
      chosen.removeIf(value -> !mentioned.contains(value));
    }
    if (chosen.isEmpty() && !values.isEmpty()) {
      chosen.add(values.get(0));
    }
    if (type instanceof Type.Maybe) {
      chosen.add("none");
    }
    return chosen.stream().distinct().toList();
  }

  /** A type that is too large to list has answers only where a system names them. */
  private List<Value> narrowedAnswers(ProcessDef.Hook hook) {
    return systems.stream()
        .flatMap(system -> system.instances().stream())
        .filter(instance -> heirs.contains(instance.process()))
        .flatMap(instance -> instance.answers().getOrDefault(hook.name(), List.of()).stream())
        .toList();
  }
}
