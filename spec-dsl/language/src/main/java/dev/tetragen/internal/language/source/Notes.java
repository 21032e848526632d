package dev.tetragen.internal.language.source;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a spec says about an item: its {@code ///} lines and its annotations. */
public record Notes(List<String> documentation, List<Annotation> annotations) {
  public static final Notes NONE = new Notes(List.of(), List.of());

  /** The annotations that the language knows. */
  public enum Kind {
    /** Cites a clause. */
    REF,
    /** The cited text is wrong or unclear here; says which reading the spec takes. */
    ERRATUM,
    /** The spec's own choice, where no standard gives one. */
    PROVISIONAL;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One annotation with its text. */
  public record Annotation(Kind kind, String text) {}

  public Notes {
    documentation = List.copyOf(documentation);
    annotations = List.copyOf(annotations);
  }

  public List<String> texts(Kind kind) {
    return annotations.stream().filter(note -> note.kind == kind).map(Annotation::text).toList();
  }

  /** Returns the errata and provisional choices alone. */
  public Notes warnings() {
    return new Notes(
        List.of(), annotations.stream().filter(note -> note.kind != Kind.REF).toList());
  }

  public Notes plus(Notes more) {
    return new Notes(
        Stream.concat(documentation.stream(), more.documentation.stream()).toList(),
        Stream.concat(annotations.stream(), more.annotations.stream()).toList());
  }
}
