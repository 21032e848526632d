package dev.tetragen.internal.importer.draft;

import static java.util.stream.Collectors.groupingBy;

import dev.tetragen.internal.importer.reading.ValueList;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An enum that a list of values becomes. It is open if the list leaves values unnamed. */
final class EnumDraft {
  private final String name;
  private final int width;
  private final ValueList coding;
  private final Map<BigInteger, String> valueNames = new LinkedHashMap<>();

  EnumDraft(String name, int width, ValueList coding) {
    this.name = name;
    this.width = width;
    this.coding = coding;
    Names names = new Names();
    Map<String, Long> starts =
        coding.codes().values().stream().collect(groupingBy(Names::start, Collectors.counting()));
    coding
        .codes()
        .forEach(
            (code, meaning) ->
                valueNames.put(code, names.upperAmong(meaning, "Value" + code, starts)));
  }

  String name() {
    return name;
  }

  Set<BigInteger> codes() {
    return valueNames.keySet();
  }

  Optional<String> nameOf(BigInteger code) {
    return Optional.ofNullable(valueNames.get(code));
  }

  List<String> lines() {
    boolean closed = Ranges.ofWidth(width).count().equals(BigInteger.valueOf(valueNames.size()));
    List<String> lines =
        new ArrayList<>(List.of((closed ? "" : "open ") + "enum " + name + " : " + width + " {"));
    int codeWidth = coding.codes().lastKey().toString().length();
    int nameWidth = valueNames.values().stream().mapToInt(String::length).max().orElse(0);
    valueNames.forEach(
        (code, value) -> {
          String meaning = coding.codes().getOrDefault(code, "");
          boolean saysMore =
              !meaning.isEmpty()
                  && !meaning.replaceAll("[^\\p{L}\\p{N}]", "").equalsIgnoreCase(value);
          lines.add(
              "  "
                  + SpecText.padded(code.toString(), codeWidth)
                  + " "
                  + (saysMore ? SpecText.padded(value, nameWidth) + "  /// " + meaning : value));
        });
    lines.add("}");
    return lines;
  }
}
