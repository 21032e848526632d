package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.language.model.QualifiedName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds what each old declaration has become. Each test pairs what the earlier ones left. */
final class Pairing<T> {
  final Map<T, T> pairs = new LinkedHashMap<>();
  final List<T> removed;
  final List<T> added;

  Pairing(Collection<T> before, Collection<T> after) {
    removed = new ArrayList<>(before);
    added = new ArrayList<>(after);
  }

  Pairing<T> by(BiPredicate<T, T> same) {
    for (T before : List.copyOf(removed)) {
      Optional<T> heir = added.stream().filter(after -> same.test(before, after)).findFirst();
      if (heir.isPresent()) {
        pairs.put(before, heir.get());
        removed.remove(before);
        added.remove(heir.get());
      }
    }
    return this;
  }

  /** Returns the edits, after the change of name if there is one. */
  static List<String> withRenaming(QualifiedName before, QualifiedName after, List<String> edits) {
    return before.equals(after)
        ? edits
        : Stream.concat(Stream.of("is now " + after), edits.stream()).toList();
  }
}
