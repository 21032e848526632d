package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.NamedType;
import java.util.Map;

/** The published form of a vector. Other people's tests read these names: they cannot change. */
public final class VectorJson {
  private VectorJson() {}

  public static String line(NamedType type, Vector vector) {
    Map<String, Object> json =
        Json.object("valid", vector instanceof Vector.Valid, "bits", vector.bits());
    if (vector instanceof Vector.Valid valid) {
      json.put("value", ValueWriter.toJson(type, valid.value()));
      json.put("canonical", valid.canonical());
    } else if (vector instanceof Vector.Invalid invalid) {
      json.put("fault", name(invalid.fault()));
      json.put("path", invalid.path());
      json.put("offset", invalid.offset());
    }
    json.put("about", vector.about());
    return Json.line(json);
  }

  private static String name(CodecFault.Kind fault) {
    return switch (fault) {
      case NOT_ALLOWED -> "notAllowed";
      case CUT_SHORT -> "cutShort";
      case PAST_THE_END -> "pastTheEnd";
      case LEFT_OVER -> "leftOver";
      case OUT_OF_ORDER -> "outOfOrder";
    };
  }
}
