package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The members of a process whose names a layer from another namespace declares again. So a library
 * can gain a name that a user's process has. The hidden member is renamed, as in {@code tries} to
 * {@code triesOfCall}, and the layers that do not see the other go on using it.
 */
final class HiddenNames {
  /** The members whose names must differ from each other. */
  enum Group {
    VALUE,
    TIMER,
    CALLABLE
  }

  /** Only a procedure has {@code parameters}: another that repeats them replaces it. */
  private record Declared(
      Lineage layer, Group group, Name name, Optional<List<MemberNode.Parameter>> parameters) {}

  private record Hidden(String modelName, List<Lineage> hiders) {}

  private final Lineage lineage;
  private final Map<String, List<Declared>> byName = new LinkedHashMap<>();
  private final Map<Name, Hidden> hidden = new HashMap<>();

  HiddenNames(Lineage lineage) {
    this.lineage = lineage;
    lineage.basicFirst().forEach(this::collect);
    byName.values().stream()
        .filter(same -> same.size() > 1)
        .forEach(same -> same.forEach(each -> hide(each, same)));
  }

  private void collect(Lineage layer) {
    layer
        .node()
        .parameters()
        .forEach(each -> add(layer, Group.VALUE, each.name(), Optional.empty()));
    layer
        .members(MemberNode.VariableNode.class)
        .forEach(each -> add(layer, Group.VALUE, each.name(), Optional.empty()));
    layer
        .members(MemberNode.TimerNode.class)
        .forEach(each -> add(layer, Group.TIMER, each.name(), Optional.empty()));
    layer
        .members(MemberNode.HookNode.class)
        .forEach(each -> add(layer, Group.CALLABLE, each.name(), Optional.empty()));
    layer
        .members(MemberNode.ProcedureNode.class)
        .forEach(each -> add(layer, Group.CALLABLE, each.name(), Optional.of(each.parameters())));
  }

  private void add(
      Lineage layer, Group group, Name name, Optional<List<MemberNode.Parameter>> parameters) {
    byName
        .computeIfAbsent(name.text(), key -> new ArrayList<>())
        .add(new Declared(layer, group, name, parameters));
  }

  private void hide(Declared member, List<Declared> namesakes) {
    Declared original = originalOf(member, namesakes);
    List<Declared> hiders =
        namesakes.stream()
            .filter(
                other ->
                    other.group == member.group
                        && !originalOf(other, namesakes).equals(original)
                        && mayHide(other.layer, member.layer)
                        && !mayHide(member.layer, other.layer))
            .toList();
    if (hiders.isEmpty()) {
      return;
    }
    String modelName = member.name + "Of" + original.layer.node().name();
    while (byName.containsKey(modelName)) {
      modelName += "_";
    }
    hidden.put(member.name, new Hidden(modelName, hiders.stream().map(Declared::layer).toList()));
    if (member.equals(original)) {
      Declared hider = hiders.get(0);
      hider
          .layer
          .file()
          .report(
              Code.HIDDEN_NAME,
              hider.name.position(),
              "'"
                  + member.name
                  + "' hides that of "
                  + member.layer.file().qualify(member.layer.node().name())
                  + ", which goes on using its own as '"
                  + modelName
                  + "'");
    }
  }

  /** Returns the procedure that this one replaces, or else the member itself. */
  private static Declared originalOf(Declared member, List<Declared> namesakes) {
    return namesakes.stream()
        .filter(
            other ->
                other.equals(member)
                    || (member.parameters.isPresent()
                        && other.parameters.isPresent()
                        && Abandoned.attempt(
                                () -> Fields.repeat(parameters(member), parameters(other)))
                            .orElse(true)))
        .findFirst()
        .orElseThrow();
  }

  private static List<Field> parameters(Declared procedure) {
    return Fields.parameters(
        procedure.layer.file(), procedure.name, procedure.parameters.orElseThrow());
  }

  /** The namespace that joins two layers in one process may hide the names of the other. */
  private boolean mayHide(Lineage hider, Lineage other) {
    String namespace = hider.file().spec();
    return !namespace.equals(other.file().spec())
        && !other.includes(hider)
        && lineage.basicFirst().stream()
            .anyMatch(
                joint ->
                    joint.file().spec().equals(namespace)
                        && joint.includes(hider)
                        && joint.includes(other));
  }

  /** Returns the name that the model has for a declaration. */
  Name inModel(Name declared) {
    return Optional.ofNullable(hidden.get(declared))
        .map(each -> new Name(each.modelName, declared.position()))
        .orElse(declared);
  }

  boolean isHiddenFrom(Lineage viewer, Name declared) {
    Hidden member = hidden.get(declared);
    return member != null && member.hiders.stream().anyMatch(viewer::includes);
  }
}
