package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Spelling;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a trace file holds.
 *
 * @param system its qualified name
 * @param loopStart as in {@code Trace}
 */
public record SavedTrace(
    String system, FindingId finding, List<StepChoice> steps, OptionalInt loopStart) {
  /** Returns the system that the trace was found in, or throws {@link BadTrace}. */
  public SystemDef systemIn(Model model) {
    List<SystemDef> systems =
        model.specs().stream().flatMap(spec -> spec.systems().stream()).toList();
    List<String> names = systems.stream().map(each -> each.name().toString()).toList();
    if (!names.contains(system)) {
      throw new BadTrace(
          "the specs have no system '" + system + "'" + Spelling.suggest(system, names));
    }
    return systems.get(names.indexOf(system));
  }

  /** Returns it as the specs of today would save it: a field that it lacks has its default. */
  public SavedTrace withDefaultsOf(SystemDef today) {
    return new SavedTrace(
        system,
        finding,
        steps.stream().map(step -> SavedDefaults.filled(step, today)).toList(),
        loopStart);
  }
}
