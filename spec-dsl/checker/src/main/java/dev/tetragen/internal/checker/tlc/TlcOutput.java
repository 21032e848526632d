package dev.tetragen.internal.checker.tlc;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the output of {@code TLC -tool}, which frames each message with a code. Any error but the
 * violations that we ask for means that there is no verdict.
 */
public final class TlcOutput {
  private static final Pattern START = Pattern.compile("@!@!@STARTMSG (\\d+):(\\d+) @!@!@");
  private static final Pattern REMARK = Pattern.compile("\"([a-z]+) ([^\"]+)\"");
  private static final Pattern COUNTS =
      Pattern.compile("([\\d,]+) distinct states? found.*?([\\d,]+) states left on queue");
  private static final Pattern DEPTH = Pattern.compile("Progress\\((\\d+)\\)");
  private static final Pattern LEADING_NUMBER = Pattern.compile("^\\s*(\\d+):");
  private static final int KEPT_LINES = 12;

  private static final int SEVERITY_ERROR = 1;
  private static final int SEVERITY_BUG = 2;
  private static final int INVARIANT_VIOLATED_INITIALLY = 2107;
  private static final int INVARIANT_VIOLATED = 2110;
  private static final int TEMPORAL_PROPERTY_VIOLATED = 2116;
  private static final int BEHAVIOUR_FOLLOWS = 2121;
  private static final int BACK_TO_STATE = 2122;
  private static final int FINGERPRINT_STORED_TWICE = 2166;
  private static final int FINISHED = 2186;
  private static final int SEARCH_COMPLETE = 2193;
  private static final int FINAL_COUNTS = 2199;
  private static final int PROGRESS_COUNTS = 2200;
  private static final int TRACE_STATE = 2217;
  private static final int STUTTERING = 2218;
  private static final int COUNTEREXAMPLE_FOLLOWS = 2264;

  /** A line that the harness printed: a word, and what it is about. */
  public record Remark(String kind, String subject) {}

  private final Consumer<Progress> listener;
  private final long started = System.nanoTime();
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final List<List<TlcState>> traces = new ArrayList<>();
  private final Deque<String> otherLines = new ArrayDeque<>();
  private final Set<Integer> codes = new HashSet<>();
  private final List<String> body = new ArrayList<>();
  private OptionalInt loopStart = OptionalInt.empty();
  private Optional<String> error = Optional.empty();
  private Progress progress = new Progress(0, 0, 0, Duration.ZERO);
  private long mostWaiting;
  private boolean widening;
  private int code = -1;
  private int severity;

  public TlcOutput(Consumer<Progress> listener) {
    this.listener = listener;
  }

  static boolean isRemark(String line) {
    return REMARK.matcher(line).matches();
  }

  /** Takes the next line. Workers print remarks at any time, even within another's message. */
  public void accept(String line) {
    Matcher start = START.matcher(line);
    Matcher remark = REMARK.matcher(line);
    if (remark.matches()) {
      remarks.add(new Remark(remark.group(1), remark.group(2)));
    } else if (start.matches()) {
      code = Integer.parseInt(start.group(1));
      severity = Integer.parseInt(start.group(2));
      // An error may wrap another message; the outer text is kept with the inner.
    } else if (line.startsWith("@!@!@ENDMSG")) {
      endMessage();
    } else if (code >= 0) {
      body.add(line);
    } else if (!line.isBlank()) {
      otherLines.add(line);
      if (otherLines.size() > KEPT_LINES) {
        otherLines.remove();
      }
    }
  }

  private void endMessage() {
    try {
      message(String.join("\n", body));
    } catch (NoVerdict unreadable) {
      error = error.or(() -> Optional.of(unreadable.reason()));
    }
    codes.add(code);
    code = -1;
    severity = 0;
    body.clear();
  }

  private void message(String text) {
    switch (code) {
      case INVARIANT_VIOLATED_INITIALLY ->
          traces.add(new ArrayList<>(List.of(stateAfterHeading(text))));
      case INVARIANT_VIOLATED, TEMPORAL_PROPERTY_VIOLATED -> traces.add(new ArrayList<>());
      case TRACE_STATE -> {
        if (error.isEmpty() && !traces.isEmpty()) {
          traces.get(traces.size() - 1).add(stateAfterHeading(text));
        }
      }
      case BACK_TO_STATE -> loopStart = OptionalInt.of((int) number(LEADING_NUMBER, 1, text) - 1);
      case PROGRESS_COUNTS, FINAL_COUNTS -> {
        int depth =
            code == FINAL_COUNTS
                ? progress.depth()
                : DEPTH.matcher(text).find() ? (int) number(DEPTH, 1, text) : 0;
        progress =
            new Progress(
                number(COUNTS, 1, text),
                number(COUNTS, 2, text),
                depth,
                Duration.ofNanos(System.nanoTime() - started));
        widening = progress.waiting() > mostWaiting;
        mostWaiting = Math.max(mostWaiting, progress.waiting());
        listener.accept(progress);
      }
      case BEHAVIOUR_FOLLOWS, COUNTEREXAMPLE_FOLLOWS, STUTTERING -> {}
      default -> {
        if ((severity == SEVERITY_ERROR || severity == SEVERITY_BUG) && error.isEmpty()) {
          error = Optional.of(text.strip().replaceAll("\\s+", " "));
        }
      }
    }
  }

  private static TlcState stateAfterHeading(String text) {
    return TlcState.parse(text.substring(text.indexOf('\n') + 1));
  }

  private static long number(Pattern pattern, int group, String text) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.find()) {
      throw new NoVerdict("TLC printed something that Tetragen cannot read: " + text);
    }
    return Long.parseLong(matcher.group(group).replace(",", ""));
  }

  public Set<Remark> remarks() {
    return Collections.unmodifiableSet(remarks);
  }

  public List<TlcTrace> traces() {
    return traces.stream().map(states -> new TlcTrace(List.copyOf(states), loopStart)).toList();
  }

  public long distinctStates() {
    return progress.distinctStates();
  }

  public boolean temporalPropertyViolated() {
    return codes.contains(TEMPORAL_PROPERTY_VIOLATED);
  }

  /** Throws unless TLC said, in three ways, that it has seen every state, and there was one. */
  public void requireComplete() {
    if (!codes.containsAll(List.of(SEARCH_COMPLETE, FINAL_COUNTS))
        || progress.waiting() > 0
        || progress.distinctStates() == 0) {
      throw new NoVerdict("TLC ended without having searched every state");
    }
  }

  /** TLC may only warn of this, and then stall or go on (tlaplus/tlaplus#1112). */
  boolean mayHaveLostStates() {
    return codes.contains(FINGERPRINT_STORED_TWICE);
  }

  /** Returns whether more states wait than at any earlier report: the end is not in sight. */
  boolean isWidening() {
    return widening;
  }

  boolean finished() {
    return codes.contains(FINISHED);
  }

  Optional<String> error() {
    return error;
  }

  /** Returns the last lines outside any message, where a dying JVM says why. */
  String lastWords() {
    return String.join(" ", otherLines).replaceAll("\\s+", " ");
  }
}
