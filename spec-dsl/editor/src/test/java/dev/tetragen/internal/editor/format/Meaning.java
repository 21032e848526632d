package dev.tetragen.internal.editor.format;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import java.lang.reflect.RecordComponent;
import java.util.*;

/** Writes a whole model out, but for its positions. The model's own equality goes by names. */
final class Meaning {
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> leaves = new ArrayList<>();

  private Meaning() {}

  static List<String> of(List<SourceFile> files) throws ReflectiveOperationException {
    Meaning meaning = new Meaning();
    meaning.add(SpecCompiler.compile(files, List.of()).model().orElseThrow());
    return meaning.leaves;
  }

  private void add(Object part) throws ReflectiveOperationException {
    if (part instanceof Position) {
      return;
    }
    if (part instanceof Optional<?> optional) {
      add(optional.stream().toList());
    } else if (part instanceof Map<?, ?> map
        && map.values().stream().anyMatch(FunctionCall.class::isInstance)) {
      // Kept by identity, so in no order. What each call stands for is in the expressions.
      map.values().stream()
          .map(call -> ((FunctionCall) call).function().name().toString())
          .sorted()
          .forEach(leaves::add);
    } else if (part instanceof Map<?, ?> map) {
      add(List.of(map.keySet(), map.values()));
    } else if (part instanceof Collection<?> items) {
      leaves.add(items.size() + " items");
      for (Object item : items) {
        add(item);
      }
    } else if (part instanceof Record) {
      leaves.add(part.getClass().getSimpleName());
      if (seen.add(part)) {
        for (RecordComponent component : part.getClass().getRecordComponents()) {
          add(component.getAccessor().invoke(part));
        }
      }
    } else {
      leaves.add(String.valueOf(part));
    }
  }
}
