package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.Landmarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what a table says about a row's presence into a condition. */
final class Conditions {
  private static final int LONGEST = 600;
  private static final String STATE =
      "(present|included|used|sent|exists?|mandatory|required|absent|omitted)";

  /** The subject, the verbs, the state, the conjunction and the test. */
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?i)(.*?)((?:\\b(?:shall|will|must|is|are|be|only|not|always) ){0,5})\\b"
              + STATE
              + "(?: only| in the PDU){0,2},? (if and only if|if|when|whenever|unless|for|in (?:the"
              + " )?case(?: that| where| of)?) (.+)");

  private static final Pattern INVERTED =
      Pattern.compile(
          "(?i)(?:only )?(if|when|unless) (.+?),? (?:then )?((?:this|these|the"
              + " following|it)\\b.*?)((?:\\b(?:shall|will|must|is|are|be|not) ){1,4})"
              + STATE);
  private static final Pattern BARE =
      Pattern.compile(
          "(?i)(?:(?:(?:the presence of )?th(?:is|e) (?:information )?element )?(?:shall be |is"
              + " )?conditional[:,]? )?(?:only )?(if|when|unless|(?:up)?on|) ?\\b(.+?)(?:,? then"
              + " present)?");
  private static final Pattern OTHERWISE =
      Pattern.compile(
          "(?i)[,;]? (?:and |but )?(?:(?:otherwise|else)(?: it)?(?: shall| is| be)*"
              + " (?:absent|omitted|not(?: be)? (?:present|included))|(?:absent|omitted|not"
              + " present) otherwise)$");
  private static final Pattern CUE =
      Pattern.compile(
          "(?i)\\b(present|presence|included|conditional|selected|absent|omitted|if|when|whenever|unless|only|except)\\b|=");
  private static final Pattern ITSELF =
      Pattern.compile(
          "(?i)(it|they|(this|these|the)?( ?information)? ?((sub-)?elements?|fields?)?)");

  private final OpenRow row;
  private final List<OpenRow> rows;
  private final List<Condition> found = new ArrayList<>();
  private boolean understood = true;

  private Conditions(OpenRow row, List<OpenRow> rows) {
    this.row = row;
    this.rows = rows;
  }

  static void read(OpenRow row, List<OpenRow> rows, DocumentTable table) {
    Conditions reader = new Conditions(row, rows);
    row.texts.forEach(reader::readText);
    boolean citesNone = table.notesOf(row.entry).isEmpty();
    if (row.isConditional() && citesNone && reader.found.isEmpty()) {
      table.notes().values().forEach(reader::readUncitedNote);
    }
    if (row.presence.isEmpty()
        && row.type == 1
        && (!reader.found.isEmpty() || reader.soundsConditional())) {
      row.presence = "C";
    }
    if (row.isConditional()) {
      reader.settle(table);
    } else if (!reader.found.isEmpty()) {
      row.doubts.add(
          Doubt.contradiction(
              "the row is not marked C, yet it has a condition; add `when …` if that holds"));
    }
  }

  private boolean soundsConditional() {
    return row.sentences().stream()
        .anyMatch(
            text ->
                STATEMENT.matcher(text).matches()
                    || text.matches(
                        "(?i)(only |if |when |optional\\b).*|.*\\b(conditional|be selected)\\b.*"));
  }

  private void settle(DocumentTable table) {
    Optional<Condition> all = found.stream().findFirst();
    for (Condition next : found) {
      all = all.flatMap(sofar -> sofar.equals(next) ? Optional.of(sofar) : sofar.join(true, next));
    }
    Optional<String> lost =
        table.notesOf(row.entry).stream()
            .filter(note -> note.text().isEmpty())
            .map(Landmarks.Label::number)
            .findFirst();
    row.condition =
        all.filter(
            condition ->
                understood
                    && lost.isEmpty()
                    && condition.tests().stream().noneMatch(test -> test.values().isEmpty()));
    if (lost.isPresent()) {
      row.unclear(
          "the row is conditional, and the "
              + ("note " + lost.get()).strip()
              + " that it cites is missing; add `when …`");
    } else if (!understood || (row.condition.isEmpty() && !found.isEmpty())) {
      row.unclear("the row's condition could not be worked out from its wording; add `when …`");
    } else if (found.isEmpty() && !Repetitions.isRepeated(row)) {
      row.unclear("the row is conditional, but the table does not say on what; add `when …`");
    }
  }

  private void readText(String text) {
    List<String> sentences = OpenRow.sentencesOf(text);
    Optional<SelectingRow> selection =
        text.length() > LONGEST * 2 ? Optional.empty() : SelectingRow.in(text, row, rows);
    if (selection.isPresent()) {
      found.add(selection.get().condition());
      sentences = OpenRow.sentencesOf(selection.get().rest());
    }
    for (String sentence : sentences) {
      String plain =
          OTHERWISE.matcher(" " + Repetitions.without(sentence)).replaceFirst("").strip();
      if (CUE.matcher(plain).find() && !plain.equalsIgnoreCase("conditional")) {
        understood &= plain.length() <= LONGEST && readSentence(plain);
      }
    }
  }

  /** A note that no row cites still counts where it names the row. */
  private void readUncitedNote(String note) {
    for (String sentence : OpenRow.sentencesOf(note)) {
      Matcher statement = STATEMENT.matcher(sentence);
      if (sentence.length() <= LONGEST
          && statement.matches()
          && subjects(statement.group(1)).contains(row)) {
        understood &= readSentence(sentence);
      }
    }
  }

  private boolean readSentence(String sentence) {
    Matcher inverted = INVERTED.matcher(sentence);
    if (inverted.matches()) {
      return state(
          inverted.group(3),
          inverted.group(4) + inverted.group(5),
          inverted.group(1),
          inverted.group(2));
    }
    Matcher statement = STATEMENT.matcher(sentence);
    if (statement.matches()) {
      return state(
          statement.group(1),
          statement.group(2) + statement.group(3),
          statement.group(4),
          statement.group(5));
    }
    Matcher bare = BARE.matcher(sentence);
    return bare.matches() && state("", "", bare.group(1), bare.group(2));
  }

  private boolean state(String subject, String verbs, String conjunction, String test) {
    if (!ITSELF.matcher(subject.strip()).matches()) {
      List<OpenRow> subjects = subjects(subject);
      if (!subjects.contains(row)) {
        return !subjects.isEmpty();
      }
    }
    boolean negated =
        verbs.matches("(?i).*\\bnot\\b.*")
            ^ verbs.matches("(?i).*(absent|omitted)")
            ^ conjunction.equalsIgnoreCase("unless");
    Optional<Condition> condition =
        new Comparisons(row, rows)
            .read(test)
            .flatMap(read -> negated ? negate(read) : Optional.of(read));
    condition.ifPresent(found::add);
    return condition.isPresent();
  }

  /** Returns the rows that a sentence is about, or none if it has words that name no row. */
  private List<OpenRow> subjects(String subject) {
    List<OpenRow> named = new ArrayList<>();
    for (String part : subject.split(",? and |, ", -1)) {
      Phrase wanted = Phrase.of(part);
      Optional<OpenRow> match =
          Phrase.best(
              rows,
              each -> wanted.isIn(each.name) ? wanted.likeness(each.name) : Phrase.Likeness.NONE,
              Phrase.Likeness.PART);
      if (match.isEmpty()) {
        return List.of();
      }
      named.add(match.get());
    }
    return named;
  }

  /** Where a row that is read may be absent itself, the wording leaves the opposite open. */
  private Optional<Condition> negate(Condition condition) {
    if (condition.tests().stream().anyMatch(test -> rows.get(test.row()).mayBeAbsent())) {
      return Optional.empty();
    }
    List<Condition.Test> tests =
        condition.tests().stream()
            .map(
                test ->
                    new Condition.Test(
                        test.row(), rows.get(test.row()).anyValue().minus(test.values())))
            .toList();
    return Optional.of(new Condition(!condition.all() || tests.size() == 1, tests));
  }
}
