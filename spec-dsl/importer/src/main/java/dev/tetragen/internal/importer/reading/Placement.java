package dev.tetragen.internal.importer.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks that each row's type, mark and condition fit together as annex E has them. */
final class Placement {
  private Placement() {}

  static void check(List<OpenRow> rows) {
    int highest = 1;
    Set<Integer> identifiers = new HashSet<>();
    for (OpenRow row : rows) {
      List<OpenRow> read =
          row.condition.stream()
              .flatMap(condition -> condition.tests().stream())
              .map(test -> rows.get(test.row()))
              .toList();
      boolean hangsOnOptional = read.stream().anyMatch(other -> other.type == 2);
      // A row that is unclear anyway keeps its place among the optional ones.
      if (row.type == 1
          && row.repetition.isEmpty()
          && (hangsOnOptional || (highest == 2 && !row.doubts.isEmpty()))) {
        row.type = 2;
      }
      if (!row.toItem().isCountedByOptional()) {
        checkMarks(row, hangsOnOptional);
      }
      if (Math.min(row.type, 3) < highest && row.doubts.isEmpty()) {
        row.doubts.add(
            Doubt.contradiction(
                "a type "
                    + row.type
                    + " element cannot follow one of type "
                    + highest
                    + "; check its place"));
      }
      highest = Math.max(highest, Math.min(row.type, 3));
      if (row.identifier.isPresent() && !identifiers.add(row.identifier.getAsInt())) {
        row.doubts.add(
            Doubt.contradiction(
                "an earlier row has the identifier "
                    + row.identifier.getAsInt()
                    + " too; change one"));
      }
      checkRepetition(row, read, rows);
    }
  }

  private static void checkMarks(OpenRow row, boolean hangsOnOptional) {
    if (row.type == 1 && row.presence.equals("O")) {
      row.unclear(
          "the row is optional but not of type 2, 3 or 4, so nothing says whether it is there; add `when …`, or make it `type2`");
    } else if (row.type > 1 && row.presence.equals("M")) {
      row.unclear(
          "the row is mandatory, but a type "
              + row.type
              + " element can be left out; keep it optional, or make it type 1");
    } else if (row.condition.isPresent() && (row.type > 2 || (row.type == 2 && !hangsOnOptional))) {
      row.unclear(
          "a type "
              + row.type
              + " element says itself whether it is there, so a spec cannot hold it to this condition; keep it optional, or make it type 1 with `when …`");
      row.condition = Optional.empty();
      row.presence = "O";
    }
  }

  /** A condition cannot reach into repeated rows, nor out of them unless it holds for them all. */
  private static void checkRepetition(OpenRow row, List<OpenRow> read, List<OpenRow> rows) {
    boolean crosses = read.stream().anyMatch(other -> !other.repetition.equals(row.repetition));
    boolean forAll =
        read.stream().allMatch(other -> other.repetition.isEmpty())
            && row.repetition.stream()
                .allMatch(
                    group ->
                        rows.subList(group.first(), group.last() + 1).stream()
                            .allMatch(other -> other.condition.equals(row.condition)));
    if ((crosses && !forAll)
        || (row.type == 1 && read.stream().anyMatch(other -> other.type > 1))) {
      row.unclear(
          "the row and the one that its condition reads do not repeat together; restructure them");
      row.condition = Optional.empty();
    }
  }
}
