package dev.tetragen.internal.generator.docs;

import static dev.tetragen.internal.generator.docs.Svg.LINE;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.ProcessDef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Draws a process as SVG. The states stand in a column, each with the inputs that leave it where it
 * is. An arrow to the next state goes straight down, to a later one round the right, and to an
 * earlier one round the left. Every label has a row of its own, so none can cover another.
 *
 * <p>PlantUML would do this too, but it cannot start on a machine that has no fonts.
 */
public final class StateDiagram {
  private static final int PAD = 10;
  private static final int TITLE = 28;
  private static final int TRACK = 14;
  private static final int BEND = 7;
  private static final int START = 34;

  /** The arrows round one side. Those to the same state join in one track. */
  private record Side(int direction, List<Transition> arrows, List<String> tracks) {
    int labelWidth() {
      return widest(arrows.stream().flatMap(arrow -> arrow.labels().stream())) + 2 * PAD;
    }

    int width() {
      return arrows.isEmpty() ? 0 : labelWidth() + tracks.size() * TRACK;
    }

    List<Transition> from(String state) {
      return arrows.stream().filter(arrow -> arrow.from().equals(state)).toList();
    }

    int height(String state) {
      return from(state).stream().mapToInt(arrow -> arrow.labels().size() * LINE + PAD).sum();
    }
  }

  private final Map<String, Integer> ranks = new LinkedHashMap<>();
  private final Map<String, Integer> tops = new HashMap<>();
  private final Map<String, List<String>> staying = new HashMap<>();
  private final Map<String, List<String>> onward = new HashMap<>();
  private final List<Tag> shapes = new ArrayList<>();
  private final Side left;
  private final Side right;
  private final int boxLeft;
  private final int boxWidth;

  private StateDiagram(ProcessDef process, boolean withStaying) {
    List<Transition> back = new ArrayList<>();
    List<Transition> ahead = new ArrayList<>();
    for (Transition transition : rank(process)) {
      int distance = rankOf(transition.to()) - rankOf(transition.from());
      if (distance == 0 && !withStaying) {
        continue;
      }
      if (distance == 0 || distance == 1) {
        (distance == 0 ? staying : onward).put(transition.from(), transition.labels());
      } else {
        (distance < 0 ? back : ahead).add(transition);
      }
    }
    this.left = side(-1, back);
    this.right = side(1, ahead);
    this.boxLeft = PAD + left.width();
    Stream<String> labels =
        Stream.concat(staying.values().stream(), onward.values().stream()).flatMap(List::stream);
    this.boxWidth = widest(Stream.concat(ranks.keySet().stream(), labels)) + 3 * PAD;
  }

  public static Tag of(ProcessDef process) {
    return new StateDiagram(process, true).draw(process);
  }

  /** Leaves out the inputs that keep the state, for a page that has a table of them. */
  static Tag changesOf(ProcessDef process) {
    return new StateDiagram(process, false).draw(process);
  }

  /** Orders the states depth first from the start, which makes the usual path a straight line. */
  private List<Transition> rank(ProcessDef process) {
    List<Transition> transitions = new ArrayList<>();
    Deque<String> open = new ArrayDeque<>(List.of(process.start()));
    process.states().forEach(state -> open.add(state.name()));
    while (!open.isEmpty()) {
      String state = open.pop();
      if (ranks.putIfAbsent(state, ranks.size()) == null) {
        List<Transition> out = Transition.from(process, state);
        transitions.addAll(out);
        for (int index = out.size() - 1; index >= 0; index--) {
          open.push(out.get(index).to());
        }
      }
    }
    return transitions;
  }

  private int rankOf(String state) {
    return requireNonNull(ranks.get(state));
  }

  private int top(String state) {
    return requireNonNull(tops.get(state));
  }

  /** The farthest target has the outermost track, so that fewer lines cross. */
  private Side side(int direction, List<Transition> arrows) {
    Comparator<String> nearest = Comparator.comparingInt(state -> direction * rankOf(state));
    return new Side(
        direction, arrows, arrows.stream().map(Transition::to).distinct().sorted(nearest).toList());
  }

  private static int widest(Stream<String> texts) {
    return texts.mapToInt(Svg::width).max().orElse(0);
  }

  private Tag draw(ProcessDef process) {
    int spine = boxLeft + 2 * PAD;
    shapes.add(new Tag("circle").with("cx", spine).with("cy", PAD).with("r", 5));
    down(spine, PAD, START);
    int y = START;
    for (String state : ranks.keySet()) {
      tops.put(state, y);
      y += box(state, y);
      List<String> labels = onward.getOrDefault(state, List.of());
      int gap = labels.size() * LINE + 2 * PAD;
      if (!labels.isEmpty()) {
        down(spine, y, y + gap);
        lines(spine + PAD, y + PAD, "start", labels);
      }
      y += gap;
    }
    ranks.keySet().forEach(state -> List.of(left, right).forEach(side -> arrows(side, state)));
    int width = boxLeft + boxWidth + right.width() + PAD;
    return Svg.picture(width, y - PAD, "The states of " + process.name().simple()).add(shapes);
  }

  /** Draws a state, and returns its height. */
  private int box(String state, int y) {
    List<String> inside = staying.getOrDefault(state, List.of());
    int forInside = inside.isEmpty() ? 0 : inside.size() * LINE + PAD;
    int height = TITLE + Math.max(forInside, Math.max(left.height(state), right.height(state)));
    shapes.add(Svg.box(boxLeft, y, boxWidth, height, 8).styled("state"));
    shapes.add(Svg.text(boxLeft + PAD, y + TITLE / 2, "start", state).with("font-weight", "bold"));
    if (!inside.isEmpty()) {
      shapes.add(Svg.path("M", boxLeft, y + TITLE, "h", boxWidth).with("opacity", "0.3"));
      lines(boxLeft + PAD, y + TITLE + PAD / 2, "start", inside);
    }
    return height;
  }

  private void down(int x, int from, int to) {
    shapes.add(Svg.path("M", x, from, "V", to));
    shapes.add(Svg.head(x, to, 0, 1));
  }

  private void lines(int x, int top, String anchor, List<String> texts) {
    for (int index = 0; index < texts.size(); index++) {
      shapes.add(Svg.text(x, top + index * LINE + LINE / 2, anchor, texts.get(index)));
    }
  }

  private void arrows(Side side, String state) {
    int out = side.direction();
    int edge = out < 0 ? boxLeft : boxLeft + boxWidth;
    int y = top(state) + TITLE - PAD / 2;
    for (Transition arrow : side.from(state)) {
      lines(edge + out * PAD, y, out < 0 ? "end" : "start", arrow.labels());
      y += arrow.labels().size() * LINE + 2;
      int track = edge + out * (side.labelWidth() + side.tracks().indexOf(arrow.to()) * TRACK);
      int arrival = top(arrow.to()) + TITLE / 2;
      // Arrows on the right go down and those on the left up, so one sign serves both axes.
      int bend = out * BEND;
      shapes.add(
          Svg.path(
              "M",
              edge,
              y,
              "H",
              track - bend,
              "q",
              bend,
              0,
              bend,
              bend,
              "V",
              arrival - bend,
              "q",
              0,
              bend,
              -bend,
              bend,
              "H",
              edge));
      shapes.add(Svg.head(edge, arrival, -out, 0));
      y += PAD - 2;
    }
  }
}
