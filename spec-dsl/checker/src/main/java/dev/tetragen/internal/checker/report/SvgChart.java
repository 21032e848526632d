package dev.tetragen.internal.checker.report;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.docs.Svg;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a trace as a sequence chart in SVG. A queued message slopes from the step that sends it to
 * the step that takes it, so messages that cross have lines that cross. Every label has a row of
 * its own, and is cut short to fit between two lifelines: the list of steps has the rest.
 */
final class SvgChart {
  private static final String OUTSIDE = "environment";
  private static final int LABEL = 28;
  private static final int LEAST_GAP = 120;
  private static final int ROW = 22;
  private static final int CAPTION = 14;
  private static final int MARGIN = 48;
  private static final int PAD = 8;

  private final FindingText story;
  private final String anchor;
  private final List<Step> steps;
  private final List<QueuedMessage> flights;
  private final Set<QueuedMessage> crossing;
  private final Map<QueuedMessage, Integer> departures = new HashMap<>();
  private final List<Tag> bands = new ArrayList<>();
  private final List<Tag> arrows = new ArrayList<>();
  private final List<Tag> labels = new ArrayList<>();
  private final int gap;
  private final int width;
  private int y = ROW;

  private SvgChart(FindingText story, String anchor) {
    this.story = story;
    this.anchor = anchor;
    this.steps = story.steps();
    this.flights = QueuedMessage.of(story.system(), steps);
    this.crossing = story.crossings().stream().flatMap(List::stream).collect(Collectors.toSet());
    this.gap = Math.max(LEAST_GAP, texts().mapToInt(Svg::width).max().orElse(0) + 3 * PAD);
    this.width = MARGIN + story.system().instances().size() * gap + gap / 2 + PAD;
  }

  /** The number of step n links to {@code anchor-n}. */
  static Tag draw(FindingText story, String anchor) {
    return new SvgChart(story, anchor).draw();
  }

  /** Returns every line of text that must fit between two lifelines. */
  private Stream<String> texts() {
    List<String> texts = new ArrayList<>();
    for (SystemDef.Instance instance : story.system().instances()) {
      texts.addAll(List.of(instance.name(), instance.process().start()));
    }
    for (Step step : steps) {
      texts.add(story.stateAfter(step));
      texts.addAll(label(step.cause()));
      texts.addAll(LinkRemarks.of(step.cause()));
      step.effects().forEach(effect -> texts.addAll(label(effect)));
    }
    return texts.stream();
  }

  private static List<String> label(Cause cause) {
    if (cause instanceof Cause.Arrival arrival && !(cause instanceof Cause.Report)) {
      return label(arrival.message());
    }
    Input input = cause.input();
    return List.of(input.phrase() + (input instanceof Input.Expiry ? " expires" : ""));
  }

  private static List<String> label(Envelope message) {
    String text = message.toString();
    int open = text.indexOf('(');
    return text.length() <= LABEL || open < 0
        ? List.of(text)
        : List.of(text.substring(0, open), Wrapping.shortened(text.substring(open), LABEL));
  }

  private static List<String> label(Effect effect) {
    if (effect instanceof Effect.Sent sent) {
      return label(sent.message());
    }
    if (effect instanceof Effect.Noted noted) {
      return Stream.concat(
              noted.changes().stream().map(change -> Wrapping.shortened(change.toString(), LABEL)),
              Stream.of(noted.after()).filter(state -> !state.equals(noted.before())))
          .toList();
    }
    if (effect instanceof Effect.Called call) {
      ProcessDef.Hook hook = call.hook();
      String answer =
          call.answer()
              .map(value -> " = " + ValueText.of(hook.result().orElseThrow(), value))
              .orElse("");
      String question = ValueText.call(hook.name(), hook.parameters(), call.arguments());
      return List.of(Wrapping.shortened(question, LABEL - answer.length()) + answer);
    }
    return effect instanceof Effect.TimerSet ? List.of(effect.toString()) : List.of();
  }

  private int x(SystemDef.Instance instance) {
    return MARGIN + (1 + story.system().indexOf(instance.name())) * gap;
  }

  private Tag draw() {
    labels.add(Svg.text(MARGIN, ROW / 2, "middle", OUTSIDE).styled("outside"));
    y += ROW / 2;
    for (SystemDef.Instance instance : story.system().instances()) {
      labels.add(
          Svg.text(x(instance), ROW / 2, "middle", instance.name()).with("font-weight", "bold"));
      plate(x(instance), instance.process().start(), "state");
    }
    y += ROW / 2 + PAD;
    IntStream.range(0, steps.size()).forEach(this::step);
    footer();
    Tag lifelines = new Tag("g").styled("lifeline");
    for (int lane = 0; lane <= story.system().instances().size(); lane++) {
      lifelines.add(Svg.path("M", MARGIN + lane * gap, ROW, "V", y));
    }
    return Svg.picture(width, y + PAD, "Sequence chart of " + story.title())
        .styled("chart")
        .add(bands)
        .add(lifelines)
        .add(arrows)
        .add(labels);
  }

  private void step(int index) {
    Step step = steps.get(index);
    if (story.repeats(index) && (index == 0 || !story.repeats(index - 1))) {
      banner("the loop starts here");
    }
    int top = y;
    int own = x(step.cause().instance());
    y +=
        step.cause() instanceof Cause.Offered
            ? PAD + label(step.cause()).size() * CAPTION
            : ROW * 3 / 4;
    labels.add(
        Tag.of("a", Svg.text(MARGIN / 2 + 4, y, "end", String.valueOf(index + 1)))
            .with("href", "#" + anchor + "-" + (index + 1)));
    cause(index, own);
    for (String remark : LinkRemarks.of(step.cause())) {
      y += ROW;
      plate(own, remark, "note");
    }
    for (int effect = 0; effect < step.effects().size(); effect++) {
      effect(index, effect, own);
    }
    if (step.finding().isPresent()) {
      y += ROW;
      plate(
          own,
          step.outcome() instanceof Step.Unexpected ? "no rule takes it" : "range fault",
          "fault");
    } else if (!story.stateAfter(step).equals(story.stateBefore(step))) {
      y += ROW;
      plate(own, story.stateAfter(step), "state");
    }
    y += ROW * 3 / 4;
    if (index % 2 == 0 || story.repeats(index)) {
      bands.add(
          Svg.box(0, top, width, y - top, 0).styled(story.repeats(index) ? "band loop" : "band"));
    }
  }

  private void cause(int index, int own) {
    Step step = steps.get(index);
    if (step.cause() instanceof Cause.Offered) {
      outside(MARGIN, own, label(step.cause()));
    } else if (step.cause() instanceof Cause.Internal || step.cause() instanceof Cause.Report) {
      plate(own, label(step.cause()).get(0), "trigger");
    } else {
      QueuedMessage flight = QueuedMessage.touchedBy(index, flights);
      if (step.outcome() instanceof Step.Lost) {
        loss(flight);
      } else {
        arrow(flight, "message");
      }
      if (step.outcome() instanceof Step.Taken taken && taken.rule().kind() == Rule.Kind.IGNORE) {
        y += ROW;
        plate(own, "ignored", "note");
      }
    }
  }

  private void effect(int index, int place, int own) {
    Effect effect = steps.get(index).effects().get(place);
    if (effect instanceof Effect.Noted noted) {
      for (String note : label(effect)) {
        y += ROW;
        plate(x(noted.monitor()), note, note.equals(noted.after()) ? "state" : "note");
      }
      return;
    }
    List<String> label = label(effect);
    if (!(effect instanceof Effect.Sent)) {
      for (String note : label) {
        y += ROW;
        plate(own, note, "note");
      }
      return;
    }
    y += 2 * PAD + label.size() * CAPTION;
    Optional<QueuedMessage> flight =
        flights.stream().filter(each -> each.sent() == index && each.effect() == place).findFirst();
    if (flight.isEmpty()) {
      outside(own, MARGIN, label);
    } else {
      departures.put(flight.get(), y);
      caption(own, x(flight.get().to()) > own, label, style(flight.get(), "message"));
      // The line slopes: let it get clear of the box below.
      y += PAD;
    }
  }

  private String style(QueuedMessage flight, String kind) {
    return crossing.contains(flight) ? kind + " crossing" : kind;
  }

  private void caption(int lifeline, boolean toTheRight, List<String> lines, String style) {
    int x = toTheRight ? lifeline + PAD : lifeline - PAD;
    for (int line = 0; line < lines.size(); line++) {
      int above = PAD + 1 + (lines.size() - 1 - line) * CAPTION;
      labels.add(
          Svg.text(x, y - above, toTheRight ? "start" : "end", lines.get(line))
              .styled("halo " + style));
    }
  }

  /** The environment has no queue, so its arrows are level. Their labels keep clear of queues. */
  private void outside(int from, int to, List<String> text) {
    arrows.add(
        Tag.of("g", Svg.path("M", from, y, "H", to), Svg.head(to, y, to - from, 0))
            .styled("outside"));
    caption(MARGIN, true, text, "outside");
  }

  private void arrow(QueuedMessage flight, String kind) {
    int from = x(flight.from());
    int to = x(flight.to());
    int start = requireNonNull(departures.get(flight));
    Tag arrow = new Tag("g").styled(style(flight, kind));
    if (from == to) {
      arrow
          .add(Svg.path("M", from, start, "h", -gap / 3, "V", y, "H", to))
          .add(Svg.head(to, y, 1, 0));
    } else {
      arrow.add(Svg.path("M", from, start, "L", to, y)).add(Svg.head(to, y, to - from, y - start));
    }
    arrows.add(arrow);
  }

  private void loss(QueuedMessage flight) {
    int from = x(flight.from());
    boolean rightwards = x(flight.to()) > from;
    int end = from + (rightwards ? gap : -gap) / 2;
    arrows.add(
        Tag.of("g", Svg.path("M", from, requireNonNull(departures.get(flight)), "L", end, y))
            .styled("message"));
    labels.add(
        Tag.of(
                "g",
                Svg.path("M", end - 5, y - 5, "l 10 10 m 0 -10 l -10 10"),
                Svg.text(end + (rightwards ? 12 : -12), y, rightwards ? "start" : "end", "lost"))
            .styled("lost"));
  }

  private void plate(int x, String text, String style) {
    int half = Svg.width(text) / 2 + PAD;
    int radius = style.equals("state") ? 9 : 2;
    labels.add(
        Tag.of(
                "g",
                Svg.box(x - half, y - 9, 2 * half, 18, radius).styled(style),
                Svg.text(x, y, "middle", text))
            .styled("plate"));
  }

  private void banner(String text) {
    bands.add(Svg.box(0, y, width, ROW, 0).styled("band loop"));
    labels.add(Svg.text(MARGIN + PAD, y + ROW / 2, "start", text).with("font-weight", "bold"));
    y += ROW;
  }

  private void footer() {
    for (QueuedMessage flight : flights) {
      if (flight.ended() == steps.size()) {
        y += ROW * 3 / 4;
        arrow(flight, "message queued");
        y += ROW * 3 / 4;
        plate(x(flight.to()), "still queued", "note");
        y += ROW * 3 / 4;
      }
    }
    story.sequel().ifPresent(this::banner);
  }
}
