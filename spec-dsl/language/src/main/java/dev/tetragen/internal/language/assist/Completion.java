package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the words that fit at a cursor. The editor picks those that match what is typed. */
record Completion(Outline file, Scopes scopes, List<String> importable) {
  static final List<String> TYPE_WORDS = List.of("bool", "bits", "sized", "counted", "set", "map");
  static final List<String> VALUE_WORDS = List.of("true", "false", "none", "not", "if", "size");
  static final List<String> OPERATORS = List.of("and", "or", "implies", "in", "is", "then", "else");

  private static final List<String> ANNOTATIONS =
      Stream.of(Notes.Kind.values()).map(Notes.Kind::keyword).toList();

  /** Stands for the word at the cursor, which may be missing, or a keyword so far. */
  private static final String STAND_IN = "word__at__the__cursor";

  List<Proposal> at(int line, int column) {
    List<String> lines = new ArrayList<>(List.of(file.source().text().split("\n", -1)));
    if (line < 1 || line > lines.size()) {
      return List.of();
    }
    String text = lines.get(line - 1);
    int characters = text.codePointCount(0, text.length());
    int start = text.offsetByCodePoints(0, Math.min(column - 1, characters));
    int end = start;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    String before = text.substring(0, start);
    if (start < end && Character.isDigit(text.charAt(start))) {
      return List.of();
    }
    if (before.endsWith("@") && !before.contains("//")) {
      return keywords(ANNOTATIONS.stream()).toList();
    }
    lines.set(line - 1, before + STAND_IN + text.substring(end));
    Outline edited = new Outline(new SourceFile(file.source().path(), String.join("\n", lines)));
    // In a comment or a string the stand-in is no name.
    return edited
        .nameAt(line, before.codePointCount(0, start) + 1)
        .map(this::proposals)
        .orElse(List.of());
  }

  private static boolean isWordPart(char character) {
    return character == '_' || (character < 0x80 && Character.isLetterOrDigit(character));
  }

  private List<Proposal> proposals(Spot spot) {
    Outline edited = spot.item().file;
    Lookup lookup =
        new Lookup(
            new Scopes(
                scopes.files().stream().map(each -> each.equals(file) ? edited : each).toList()));
    Slot slot = Slot.of(spot);
    boolean newName = slot != Slot.WORD && slot != Slot.STATE && Declared.at(spot).isPresent();
    if (newName) {
      return List.of();
    }
    Map<String, Proposal> found = new LinkedHashMap<>();
    Stream.of(
            lookup
                .candidates(spot)
                .filter(symbol -> !symbol.name().equals(STAND_IN))
                .filter(symbol -> !isConstantRow(symbol))
                .map(symbol -> new Proposal(symbol.name(), symbol.kind(), Wording.heading(symbol))),
            namespaces(spot, slot),
            keywords(words(spot, slot)))
        .flatMap(part -> part)
        .forEach(proposal -> found.putIfAbsent(proposal.word(), proposal));
    return List.copyOf(found.values());
  }

  /** A row with a constant is absent from the value. */
  private static boolean isConstantRow(Symbol symbol) {
    return symbol.is(Kind.FIELD) && symbol.at().find("=").exists();
  }

  /** Returns the rest of each namespace that starts as typed. */
  private Stream<Proposal> namespaces(Spot spot, Slot slot) {
    if (slot != Slot.NAMESPACE && slot != Slot.MEMBER) {
      return Stream.empty();
    }
    String typed = spot.previous().is(".") ? spot.previous().previous().dotted() + "." : "";
    boolean importing = spot.item().at(0).is("import");
    return (slot == Slot.NAMESPACE ? importable : Scopes.visibleNamespaces(file))
        .stream()
            .filter(name -> name.startsWith(typed))
            .filter(name -> !importing || !file.namespace().equals(Optional.of(name)))
            .map(name -> new Proposal(name.substring(typed.length()), Kind.NAMESPACE, ""));
  }

  private static Stream<String> words(Spot spot, Slot slot) {
    Place place = spot.item().place;
    if (spot.index() == 0 || spot.previous().is("open", "start", "abstract", "repeated")) {
      return place.firstWords().stream();
    }
    return switch (slot) {
      case TYPE ->
          Stream.concat(
              TYPE_WORDS.stream(), IntStream.rangeClosed(1, Long.SIZE).mapToObj(n -> "u" + n));
      case VALUE ->
          Stream.concat(
              VALUE_WORDS.stream(), place == Place.OFFERS ? Stream.of("any") : Stream.empty());
      case WORD ->
          Stream.concat(
              place.laterWords().stream(),
              mayHoldValues(spot) ? OPERATORS.stream() : Stream.empty());
      default -> Stream.empty();
    };
  }

  private static boolean mayHoldValues(Spot spot) {
    return spot.item().place == Place.STATEMENTS
        || spot.item()
            .spots()
            .anyMatch(each -> each.index() < spot.index() && each.is(":", "=", "when"));
  }

  private static Stream<Proposal> keywords(Stream<String> words) {
    return words.map(word -> new Proposal(word, Kind.KEYWORD, ""));
  }
}
