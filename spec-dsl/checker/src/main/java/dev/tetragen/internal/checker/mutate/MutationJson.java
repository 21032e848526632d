package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import dev.tetragen.internal.language.source.Position;
import java.util.Map;

/** A run for scripts. */
public final class MutationJson {
  private MutationJson() {}

  public static String of(MutationResult result) {
    return Json.line(
        Json.object(
            "mutants",
            result.mutants().stream().map(MutationJson::mutant).toList(),
            "staleRecords",
            result.stale().stream().map(MutationJson::stale).toList()));
  }

  private static Object mutant(MutantResult result) {
    Mutant mutant = result.mutant();
    Map<String, Object> json = place(mutant.position(), mutant.change());
    json.put("verdict", result.fate().word());
    json.put("declaration", mutant.host().declaration().toString());
    json.put("cause", result.cause());
    result.excuse().ifPresent(excuse -> json.put("reason", excuse.reason()));
    if (result.isOpen()) {
      json.put("record", Excuse.template(mutant));
      json.put("recordLine", mutant.host().position().line());
    }
    return json;
  }

  private static Object stale(MutationResult.Stale stale) {
    Map<String, Object> json = place(stale.excuse().position(), stale.excuse().change());
    json.put("cause", stale.cause());
    return json;
  }

  private static Map<String, Object> place(Position position, String change) {
    return Json.object("file", position.file().path(), "line", position.line(), "change", change);
  }
}
