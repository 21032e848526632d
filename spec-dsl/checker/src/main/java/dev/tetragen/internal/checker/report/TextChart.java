package dev.tetragen.internal.checker.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Draws a trace as a sequence chart in text. A queued message runs down a track of its own between
 * the lifelines until it is taken, so messages that cross have lines that cross.
 */
final class TextChart {
  private static final String OUTSIDE = "env";
  private static final int NUMBER_COLUMNS = 3;
  private static final int LEAST_TEXT_COLUMNS = 48;

  private final FindingText story;
  private final boolean inOutline;
  private final List<Step> steps;
  private final List<QueuedMessage> flights;
  private final List<String> lanes = new ArrayList<>();
  private final Map<QueuedMessage, Integer> tracks = new HashMap<>();
  private final Set<QueuedMessage> inFlight = new LinkedHashSet<>();
  private final List<String> lines = new ArrayList<>();
  private final int[] laneColumns;

  private TextChart(FindingText story, boolean inOutline) {
    this.inOutline = inOutline;
    this.story = story;
    this.steps = story.steps();
    this.flights = QueuedMessage.of(story.system(), steps);
    lanes.add(OUTSIDE);
    story.system().machines().forEach(instance -> lanes.add(instance.name()));
    this.laneColumns = new int[lanes.size() + 1];
    layOut();
  }

  static List<String> draw(FindingText story, boolean inOutline) {
    TextChart chart = new TextChart(story, inOutline);
    chart.heading();
    for (int index = 0; index < chart.steps.size(); index++) {
      chart.step(index);
    }
    chart.footer();
    return chart.lines;
  }

  private int lane(SystemDef.Instance instance) {
    return 1 + story.system().indexOf(instance.name());
  }

  /** A flight's track lies right of the leftmost of its two lifelines. */
  private int gap(QueuedMessage flight) {
    return Math.min(lane(flight.from()), lane(flight.to()));
  }

  private void layOut() {
    int[] tracksInGap = new int[lanes.size()];
    for (QueuedMessage flight : flights) {
      Set<Integer> busy = new HashSet<>();
      tracks.forEach(
          (other, track) -> {
            if (gap(other) == gap(flight) && other.ended() > flight.sent()) {
              busy.add(track);
            }
          });
      int track =
          IntStream.iterate(0, next -> next + 1)
              .filter(next -> !busy.contains(next))
              .findFirst()
              .orElseThrow();
      tracks.put(flight, track);
      tracksInGap[gap(flight)] = Math.max(tracksInGap[gap(flight)], track + 1);
    }
    laneColumns[0] = OUTSIDE.length() / 2;
    for (int lane = 0; lane < lanes.size(); lane++) {
      int forNames =
          lane + 1 < lanes.size()
              ? (lanes.get(lane).length() + lanes.get(lane + 1).length()) / 2 + 3
              : 2;
      int forTracks = tracksInGap[lane] == 0 ? 0 : 2 * tracksInGap[lane] + 4;
      laneColumns[lane + 1] = laneColumns[lane] + Math.max(forNames, forTracks);
    }
  }

  private int column(QueuedMessage flight) {
    return laneColumns[gap(flight)] + 3 + 2 * requireNonNull(tracks.get(flight));
  }

  private char[] row() {
    char[] row = new char[laneColumns[lanes.size()]];
    Arrays.fill(row, ' ');
    for (int lane = 0; lane < lanes.size(); lane++) {
      row[laneColumns[lane]] = '║';
    }
    inFlight.forEach(flight -> row[column(flight)] = '│');
    return row;
  }

  private int textColumns() {
    int drawing = NUMBER_COLUMNS + laneColumns[lanes.size()] + 2;
    return Math.max(LEAST_TEXT_COLUMNS, Wrapping.COLUMNS - drawing);
  }

  private void add(String number, char[] row, String text) {
    add(number, row, Wrapping.lines(text, textColumns(), "      "));
  }

  /** The lifelines and the tracks go on beside all but the first line of the text. */
  private void add(String number, char[] row, List<String> text) {
    print(number, row, text.get(0));
    text.subList(1, text.size()).forEach(more -> print("", row(), more));
  }

  private void print(String number, char[] row, String text) {
    String margin = " ".repeat(Math.max(0, NUMBER_COLUMNS - number.length())) + number;
    lines.add((margin + " " + new String(row) + " " + text).stripTrailing());
  }

  private void heading() {
    StringBuilder names = new StringBuilder();
    for (int lane = 0; lane < lanes.size(); lane++) {
      names
          .append(" ".repeat(laneColumns[lane] - lanes.get(lane).length() / 2 - names.length()))
          .append(lanes.get(lane));
    }
    add("", names.toString().toCharArray(), "");
  }

  private static void line(char[] row, int from, int to) {
    for (int column = Math.min(from, to) + 1; column < Math.max(from, to); column++) {
      row[column] = row[column] == '│' ? '┼' : row[column] == '║' ? '╫' : '─';
    }
    if (row[from] == '║') {
      row[from] = to > from ? '╟' : '╢';
    }
  }

  private static void arrow(char[] row, int from, int to) {
    line(row, from, to);
    row[to > from ? to - 1 : to + 1] = to > from ? '>' : '<';
  }

  private void step(int index) {
    Step step = steps.get(index);
    if (story.finding().trace().loopStart().equals(OptionalInt.of(index))) {
      add("", row(), "-- the loop starts here --");
    }
    int own = laneColumns[lane(step.cause().instance())];
    Optional<QueuedMessage> ending =
        inFlight.stream().filter(flight -> flight.ended() == index).findFirst();
    char[] row = row();
    if (ending.isPresent()) {
      int track = column(ending.get());
      if (step.outcome() instanceof Step.Lost) {
        row[track] = 'x';
      } else {
        arrow(row, track, own);
        row[track] = own > track ? '└' : '┘';
      }
      inFlight.remove(ending.get());
    } else if (step.cause() instanceof Cause.Delivery) {
      int track = column(QueuedMessage.touchedBy(index, flights));
      arrow(row, track, own);
      row[track] = own > track ? '├' : '┤';
    } else if (step.cause() instanceof Cause.Offered) {
      arrow(row, laneColumns[0], own);
    } else {
      row[own] = '*';
    }
    add(
        String.valueOf(index + 1),
        row,
        inOutline ? List.of(new BriefCaptions(story).caption(step)) : caption(index));
    if (step.cause() instanceof Cause.Offered offered) {
      bits(offered.message());
    }
    effects(index, own);
    FindingText.mishap(step).ifPresent(mishap -> add("", row(), "  !! " + mishap));
  }

  /** The state and the place stay on one line, where a terminal can make a link of them. */
  private List<String> caption(int index) {
    Step step = steps.get(index);
    String state = story.transition(step).map(transition -> transition + ", ").orElse("");
    String where = "  [" + state + story.place(step).brief() + "]";
    List<String> text =
        new ArrayList<>(Wrapping.lines(story.headline(index), textColumns(), "      "));
    int last = text.size() - 1;
    if (text.get(last).length() + where.length() <= textColumns()) {
      text.set(last, text.get(last) + where);
    } else {
      text.add("    " + where);
    }
    return text;
  }

  private void effects(int index, int own) {
    List<Effect> effects = steps.get(index).effects();
    List<String> quiet = new ArrayList<>();
    for (int effect = 0; effect < effects.size(); effect++) {
      if (effects.get(effect) instanceof Effect.Sent sent) {
        flush(quiet);
        int place = effect;
        send(
            sent,
            flights.stream()
                .filter(flight -> flight.sent() == index && flight.effect() == place)
                .findFirst(),
            own);
      } else if (!inOutline) {
        quiet.add(FindingText.describe(effects.get(effect)));
      }
    }
    flush(quiet);
  }

  private void flush(List<String> quiet) {
    if (!quiet.isEmpty()) {
      add("", row(), "  " + String.join("; ", quiet));
      quiet.clear();
    }
  }

  private void send(Effect.Sent sent, Optional<QueuedMessage> flight, int own) {
    if (inOutline && flight.isEmpty()) {
      return;
    }
    char[] row = row();
    if (flight.isPresent()) {
      int track = column(flight.get());
      line(row, own, track);
      row[track] = track > own ? '┐' : '┌';
      inFlight.add(flight.get());
    } else {
      arrow(row, own, laneColumns[0]);
    }
    add(
        "",
        row,
        "  " + (inOutline ? BriefCaptions.nameOf(sent.message()) : FindingText.describe(sent)));
    bits(sent.message());
  }

  private void bits(Envelope message) {
    message
        .bits()
        .filter(bits -> !inOutline)
        .ifPresent(
            bits ->
                add("", row(), Wrapping.lines("    bits " + bits, textColumns(), " ".repeat(9))));
  }

  private void footer() {
    if (!inFlight.isEmpty()) {
      add(
          "",
          row(),
          inFlight.stream()
              .map(flight -> flight.message().type() + " to " + flight.to())
              .collect(joining(", ", "still queued: ", "")));
    }
    story.sequel().ifPresent(sequel -> add("", row(), "-- " + sequel + " --"));
  }
}
