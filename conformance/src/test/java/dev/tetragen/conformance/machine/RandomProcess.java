package dev.tetragen.conformance.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes a process of a {@link RandomProtocol}.
 *
 * @param connected the ports by which its messages reach somebody
 */
record RandomProcess(Random random, Set<Feature> features, List<String> connected) {
  /** What a protocol may draw on, besides states, one timer and one message. */
  enum Feature {
    HOOKS,
    COUNTER,
    SECOND_TIMER,
    SAVE,
    LOSS,
    BLOCKING,
    NAMESAKES,
    OPEN_FAMILY,
    CONDITIONAL_FIELD,
    /**
     * Namesakes are sent with no rule for them. That drowns the rest, so only an aim asks for it.
     */
    STRAY_NAMESAKES,
    GROUPS,
    FAILURES,
    DUPLICATES,
    PRIORITIES;

    /** Links multiply the states, so only their own seeds draw on them. */
    boolean isOfLinks() {
      return compareTo(GROUPS) >= 0;
    }
  }

  private static final String MEMBERS =
      """
      port link { in %1$s, out %1$s }
      port feed { out %1$s }
      port intake[2] { in %1$s }
      port user { in Ping, Answer, Carrier }
      timer Retry = 1 s
      timer Watch = 2 s
      ask granted() : bool
      ask decided() : Result
      ask answered() : Answer
      ask fetched() : Content
      var held : Content? = none
      """
          .formatted("Ping, Data, elsewhere.Data, Content, Carrier");

  /** Returns the messages that the environment offers. */
  static List<String> fromOutside(Set<Feature> features) {
    List<String> messages = new ArrayList<>();
    if (features.contains(Feature.CONDITIONAL_FIELD)) {
      messages.add("Answer");
    }
    if (features.contains(Feature.OPEN_FAMILY)) {
      messages.add("Carrier");
    }
    return messages.isEmpty() ? List.of("Ping") : messages;
  }

  /** A process that {@code opens} can start work of its own accord. */
  String text(String name, boolean opens) {
    StringBuilder text = new StringBuilder("process " + name + " {\n" + MEMBERS);
    text.append("var tries : ").append(pick("u1", "u1", "u2 in 0..2")).append(" = 0\n");
    for (String state : List.of("start state Idle", "state Busy", "state Done")) {
      text.append(state).append(" {\n");
      if (opens && state.endsWith("Idle")) {
        text.append("spontaneous Open {\n")
            .append(block("", random.nextInt(3), 0))
            .append(strayNamesakes())
            .append("set Retry\ngoto Busy\n}\n");
      } else if (random.nextInt(8) == 0) {
        text.append("spontaneous Stir {\n").append(block("", 1, 1)).append("}\n");
      }
      for (String input : inputs()) {
        boolean central = state.endsWith("Busy") && input.equals("Retry");
        if (central || random.nextInt(4) > (state.endsWith("Done") ? 1 : 0)) {
          text.append(rule(input, false));
          text.append(random.nextInt(4) == 0 ? rule(input, true) : "");
        }
      }
      text.append(failureRule());
      text.append("}\n");
    }
    return text.append("}\n").toString();
  }

  private String failureRule() {
    if (!features.contains(Feature.FAILURES) || random.nextInt(3) == 0) {
      return "";
    }
    String head =
        "failure of "
            + pick("Ping", "Ping via link", "Ping", "Ping, Data", "Data got when got.value == 1");
    return random.nextInt(8) == 0
        ? "ignore " + head + "\n"
        : "on " + head + " {\n" + block("", 1 + random.nextInt(2), 1) + "}\n";
  }

  private String strayNamesakes() {
    return features.contains(Feature.STRAY_NAMESAKES) && !connected.isEmpty()
        ? "if granted() {\nsend Data(value: 0) via %1$s\n} else {\nsend elsewhere.Data(value: 0) via %1$s\n}\n"
            .formatted(pick(connected))
        : "";
  }

  private List<String> inputs() {
    List<String> inputs = new ArrayList<>(List.of("Retry", "Ping"));
    add(inputs, Feature.SECOND_TIMER, "Watch");
    add(inputs, Feature.SAVE, "Data");
    add(inputs, Feature.PRIORITIES, "Data");
    add(inputs, Feature.NAMESAKES, "Data", "elsewhere.Data");
    add(inputs, Feature.OPEN_FAMILY, "Carrier", "Content");
    add(inputs, Feature.CONDITIONAL_FIELD, "Answer");
    return inputs.stream().distinct().toList();
  }

  private String rule(String input, boolean last) {
    boolean timer = input.equals("Retry") || input.equals("Watch");
    boolean maySave = !timer && features.contains(Feature.SAVE);
    boolean named = Set.of("Data", "elsewhere.Data", "Carrier", "Answer").contains(input);
    // No hook may decide whether a message is saved.
    String guard = !last && random.nextInt(4) == 0 ? " when " + condition(input, !maySave) : "";
    String address =
        !timer && !last && features.contains(Feature.GROUPS)
            ? pick("", " addressed alone", " addressed to group")
            : "";
    String head = input + (named ? " got" : "") + address + guard;
    if (maySave && random.nextInt(3) == 0) {
      return "save " + head + "\n";
    }
    if (random.nextInt(10) == 0) {
      return "ignore " + head + "\n";
    }
    String again = timer && random.nextInt(3) > 0 ? "set " + input + "\n" : "";
    return "on " + head + " {\n" + again + block(input, 1 + random.nextInt(2), 1) + "}\n";
  }

  private String block(String input, int statements, int depth) {
    return String.join(
        "", Stream.generate(() -> statement(input, depth) + "\n").limit(statements).toList());
  }

  private String statement(String input, int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      return "if %s {\n%s} else {\n%s}"
          .formatted(
              condition(input, true),
              block(input, 1, depth - 1),
              block(input, random.nextInt(3), depth - 1));
    }
    String via = " via " + (connected.isEmpty() ? "feed" : pick(connected));
    List<String> forms =
        new ArrayList<>(
            List.of(
                "goto Idle", "goto Busy", "goto Done", "goto Done", "set Retry", "reset Retry"));
    forms.addAll(List.of("send Ping" + via, "send Ping" + via, "send Ping" + via));
    add(forms, Feature.GROUPS, "broadcast Ping" + via, "broadcast Ping" + via);
    String ranked = "send Data(value: 0)" + via + "\nsend Data(value: 1)" + via;
    add(forms, Feature.PRIORITIES, ranked, ranked, "send Data(value: tries)" + via);
    add(forms, Feature.SECOND_TIMER, "set Watch", "set Watch", "reset Watch");
    add(forms, Feature.COUNTER, "tries = tries + 1", "tries = tries + 1", "tries = 0");
    add(forms, Feature.SAVE, "send Data(value: 1)" + via, "send Data(value: 0)" + via);
    add(
        forms,
        Feature.NAMESAKES,
        "send Data(value: tries)" + via,
        "send elsewhere.Data(value: tries)" + via,
        "send elsewhere.Data(value: 1)" + via);
    if (features.contains(Feature.HOOKS)) {
      add(forms, Feature.OPEN_FAMILY, "send Carrier(content: fetched())" + via, "held = fetched()");
    }
    if (input.equals("Carrier")) {
      forms.addAll(List.of("send got.content" + via, "send got.content" + via));
      forms.addAll(List.of("send got" + via, "held = got.content"));
    } else if (input.equals("Answer")) {
      forms.add("tries = got.rate");
    }
    return pick(forms);
  }

  private String condition(String input, boolean mayAsk) {
    List<String> forms = new ArrayList<>();
    add(forms, Feature.COUNTER, "tries == 0", "tries < 2", "tries == 1");
    add(forms, Feature.OPEN_FAMILY, "held is Known", "held != none");
    if (mayAsk && features.contains(Feature.HOOKS)) {
      forms.addAll(List.of("granted()", "granted()", "not granted()", "decided() != Deferred"));
      add(forms, Feature.CONDITIONAL_FIELD, "answered().rate == 1");
      add(forms, Feature.OPEN_FAMILY, "fetched() is Other");
    }
    forms.addAll(
        switch (input) {
          case "Data", "elsewhere.Data" -> List.of("got.value == 1", "got.value == tries");
          case "Answer" ->
              List.of("got.result == Accepted", "got.result != Rejected", "got.rate == 0");
          case "Carrier" ->
              List.of(
                  "(got.content is Known or got.content is Other)",
                  "got.content.Known.flag",
                  "held == got.content");
          default -> List.of();
        });
    return forms.isEmpty() ? "tries == 0" : pick(forms);
  }

  private void add(List<String> forms, Feature feature, String... more) {
    if (features.contains(feature)) {
      forms.addAll(List.of(more));
    }
  }

  private String pick(String... options) {
    return pick(List.of(options));
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
