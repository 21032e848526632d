package dev.tetragen.internal.importer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the notes at the foot of a table. */
final class NoteList {
  /** Several notes may share one merged cell. */
  private static final Pattern NEXT_NOTE = Pattern.compile("(?<=..) (?=NOTE(?: ?\\d{1,3})? ?:)");

  private final List<String> numbers = new ArrayList<>();
  private final List<List<String>> lines = new ArrayList<>();

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  /** Starts a note, or adds to the last. */
  void add(String text) {
    for (String part : NEXT_NOTE.split(text, -1)) {
      Optional<Landmarks.Label> note = Landmarks.note(part);
      if (note.isPresent() || isEmpty()) {
        numbers.add(note.map(Landmarks.Label::number).orElse(""));
        lines.add(new ArrayList<>());
      }
      String line = note.map(Landmarks.Label::text).orElse(part);
      if (!line.isEmpty()) {
        lines.get(lines.size() - 1).add(line);
      }
    }
  }

  /** Returns whether a line outside any cell still belongs to the last note. */
  boolean goesOnWith(String line) {
    if (isEmpty()) {
      return false;
    }
    String last = String.join(" ", lines.get(lines.size() - 1));
    return !last.endsWith(".")
        || line.matches("([-*•\\d]|\\p{Ll}|[\\p{L} ]{1,50} ?= ?\\d).*")
        || (firstBare() < lines.size() - 1 && sentences().size() < lines.size() - firstBare());
  }

  /** Of two notes with one number, the first is the table's own. */
  Map<String, String> byNumber() {
    Map<String, String> notes = new LinkedHashMap<>();
    int bare = firstBare();
    List<String> shared = bare < lines.size() - 1 ? sentences() : List.of();
    for (int index = 0; index < numbers.size(); index++) {
      String text = String.join(" ", lines.get(index));
      if (index >= bare) {
        // A PDF's text may give the numbers first, and then the texts.
        text = shared.size() == lines.size() - bare ? shared.get(index - bare) : "";
      }
      notes.putIfAbsent(numbers.get(index), text);
    }
    return Collections.unmodifiableMap(notes);
  }

  private int firstBare() {
    int index = lines.indexOf(List.<String>of());
    return index < 0 ? lines.size() : index;
  }

  private List<String> sentences() {
    String text =
        lines.subList(firstBare(), lines.size()).stream()
            .flatMap(List::stream)
            .collect(joining("\n"));
    return Stream.of(text.split("(?<=\\.)\n")).map(part -> part.replace('\n', ' ')).toList();
  }
}
