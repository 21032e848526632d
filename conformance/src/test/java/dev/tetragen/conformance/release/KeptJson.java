package dev.tetragen.conformance.release;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Compares JSON with a release's. It may gain fields, and under a loose key only its shape counts.
 */
final class KeptJson {
  private KeptJson() {}

  static List<String> breaks(String path, JsonElement before, JsonElement now, Set<String> loose) {
    List<String> breaks = new ArrayList<>();
    if (now == null) {
      breaks.add(path + " is gone");
    } else if (loose.contains(path.substring(path.lastIndexOf('.') + 1))) {
      Set<String> lost = shape(path, before);
      lost.removeAll(shape(path, now));
      lost.forEach(each -> breaks.add(each + " is gone"));
    } else if (before.isJsonObject() && now.isJsonObject()) {
      before
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) ->
                  breaks.addAll(
                      breaks(path + "." + key, value, now.getAsJsonObject().get(key), loose)));
    } else if (before.isJsonArray()
        && now.isJsonArray()
        && before.getAsJsonArray().size() == now.getAsJsonArray().size()) {
      for (int index = 0; index < now.getAsJsonArray().size(); index++) {
        breaks.addAll(
            breaks(
                path + "[" + index + "]",
                before.getAsJsonArray().get(index),
                now.getAsJsonArray().get(index),
                loose));
      }
    } else if (!before.equals(now)) {
      breaks.add(path + " was " + before + ", and is " + now);
    }
    return breaks;
  }

  private static Set<String> shape(String path, JsonElement value) {
    Set<String> paths = new TreeSet<>(Set.of(path));
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach((key, each) -> paths.addAll(shape(path + "." + key, each)));
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(each -> paths.addAll(shape(path + "[]", each)));
    }
    return paths;
  }
}
