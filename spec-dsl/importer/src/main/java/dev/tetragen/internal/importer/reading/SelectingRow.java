package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A condition that names the row which selects, and leaves the rest to a list of cases or to that
 * row's values: "conditional on the value of X: 0 A; 1 A + B", or "selected as defined by X".
 *
 * @param rest the sentences that are not part of it
 */
record SelectingRow(Condition condition, String rest) {
  private static final Pattern LEAD =
      Pattern.compile(
          "(?i)(?:[^.]{0,80}?\\b)??(?:conditional (?:up)?on|depend(?:s|ent|ing)?"
              + " (?:up)?on|(?:selected|present|included)(?: only)? (?:according to|(?:as"
              + " )?(?:defined|indicated|specified|given) (?:by|in)|by)) (.+?)(?:[.:;] ?|$| (?=as"
              + " follows|\\S+ ?= ?\\d|(?:- )?\\d+ ))(?:as follows:? ?)?(.*)");
  private static final Pattern SENTENCE_START = Pattern.compile("^|\\. ");
  private static final Pattern CASE =
      Pattern.compile(
          "(?:^|(?<=[ ;.]))(?:- )?(?:\\p{Lu}{2,8} ?= ?)?\"?(\\d+ ?₂?)\"?(?: ?[;:,=-] ?|"
              + " )(?=\\p{L})");
  private static final Pattern NOTHING =
      Pattern.compile("(?i)reserved.*|none|nothing|not used|no \\w+( \\w+)?");

  static Optional<SelectingRow> in(String text, OpenRow row, List<OpenRow> rows) {
    List<OpenRow> group =
        rows.stream()
            .filter(each -> each.texts.contains(text) && !each.presence.equals("M"))
            .toList();
    return SENTENCE_START
        .matcher(text)
        .results()
        .flatMap(
            start ->
                leading(text.substring(start.end()), row, rows, group)
                    .map(
                        found ->
                            new SelectingRow(
                                found.condition, text.substring(0, start.end()) + found.rest))
                    .stream())
        .findFirst();
  }

  private static Optional<SelectingRow> leading(
      String text, OpenRow row, List<OpenRow> rows, List<OpenRow> group) {
    Matcher lead = LEAD.matcher(text);
    if (!lead.matches()
        || text.substring(0, lead.start(1)).matches("(?i).*\\b(repeat\\w*|not|may|length)\\b.*")) {
      return Optional.empty();
    }
    String tail = lead.group(2);
    return row.earlierNamed(lead.group(1), rows)
        .flatMap(
            selector ->
                CASE.matcher(tail).lookingAt()
                    ? fromCases(tail, selector, row, group)
                    : fromValues(selector, row, group)
                        .map(
                            values ->
                                new SelectingRow(Condition.of(selector.index, values), tail)));
  }

  private static Optional<SelectingRow> fromCases(
      String text, OpenRow selector, OpenRow row, List<OpenRow> group) {
    List<MatchResult> cases = CASE.matcher(text).results().toList();
    Numerals numerals =
        new Numerals(
            selector.width.orElseThrow(), cases.stream().map(found -> found.group(1)).toList());
    List<BigInteger> values = new ArrayList<>();
    String rest = "";
    for (int index = 0; index < cases.size(); index++) {
      boolean last = index == cases.size() - 1;
      String[] body =
          text.substring(
                  cases.get(index).end(), last ? text.length() : cases.get(index + 1).start())
              .split("[.;](?: |$)", 2);
      rest = body.length > 1 ? body[1] : "";
      Optional<BigInteger> code =
          numerals.number(cases.get(index).group(1)).filter(selector.anyValue()::contains);
      Optional<List<OpenRow>> named = rowsNamed(body[0].replaceFirst("[, ]+$", ""), group);
      if (code.isEmpty() || named.isEmpty() || (!last && rest.matches(".*\\p{L}{4}.*"))) {
        return Optional.empty();
      }
      if (named.get().contains(row)) {
        values.add(code.get());
      }
    }
    return Optional.of(new SelectingRow(Condition.of(selector.index, Ranges.of(values)), rest));
  }

  private static Optional<Ranges> fromValues(OpenRow selector, OpenRow row, List<OpenRow> group) {
    ValueList coding = selector.values();
    if (selector.width.orElseThrow() == 1) {
      List<BigInteger> present =
          coding.codes().entrySet().stream()
              .filter(
                  code ->
                      code.getValue()
                          .matches("(?i)(?!.*\\b(not|no)\\b).*\\b(present|included|follows?)"))
              .map(Map.Entry::getKey)
              .toList();
      if (present.size() == 1
          || (coding.codes().isEmpty() && selector.entry.plainName().matches("(?i).* present"))) {
        return Optional.of(Ranges.only(present.isEmpty() ? BigInteger.ONE : present.get(0)));
      }
    }
    List<BigInteger> values = new ArrayList<>();
    for (Map.Entry<BigInteger, String> code : coding.codes().entrySet()) {
      Optional<List<OpenRow>> named =
          AddressParts.selectedBy(code.getValue(), group)
              .or(() -> rowsNamed(code.getValue(), group));
      if (named.isEmpty() || !selector.anyValue().contains(code.getKey())) {
        return Optional.empty();
      }
      if (named.get().contains(row)) {
        values.add(code.getKey());
      }
    }
    return coding.isEnum() ? Optional.of(Ranges.of(values)) : Optional.empty();
  }

  /** Reads "A + B", if each part names one row. */
  private static Optional<List<OpenRow>> rowsNamed(String text, List<OpenRow> group) {
    if (NOTHING.matcher(text).matches()) {
      return Optional.of(List.of());
    }
    List<OpenRow> named = new ArrayList<>();
    for (String part :
        text.replaceFirst("(?i)( only| present| follows?)+$", "").split(" ?\\+ ?|,? and |, ", -1)) {
      Phrase wanted = Phrase.of(part);
      Optional<List<OpenRow>> match =
          Phrase.best(
                  group,
                  row -> wanted.isIn(row.name) ? wanted.likeness(row.name) : Phrase.Likeness.NONE,
                  Phrase.Likeness.PART)
              .map(List::of)
              .or(() -> AddressParts.selectedBy(part, group));
      if (match.isEmpty()) {
        return Optional.empty();
      }
      named.addAll(match.get());
    }
    return Optional.of(named);
  }
}
