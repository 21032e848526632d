package dev.tetragen.conformance.machine;

import dev.tetragen.conformance.machine.RandomProcess.Feature;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small random system that is about control, where {@link RandomSystem} is about data: retries,
 * hooks, full queues and {@code progress}. Its claims and expectations are added as it is compiled.
 *
 * @param opening the text, up to the system's claims
 * @param claims lines to choose from, by name
 */
record RandomProtocol(String opening, WrittenChoices choices, Map<String, String> claims) {
  /** Has a namesake of a message of every protocol. */
  static final String OTHER_SPEC = "spec elsewhere\nsignal Data { value : u1 }\n";

  static final String TYPES =
      """
      import elsewhere
      enum Result : 2 { 0 Rejected, 1 Accepted, 3 Deferred }
      pdu Answer { result : Result, rate : u1 when result == Accepted }
      pdu Known { kind : u2 = 0, flag : bool }
      pdu Other { kind : u2 in 1..2 }
      open family Content { Known, Other }
      pdu Carrier { content : sized(2) Content }
      signal Ping
      signal Data { value : u1 }
      function rank(data : Data) : u1 = data.value
      """;

  private static final List<String> NETWORKS =
      List.of(
          "a.link to b.link",
          "a.link to b.link",
          "a.feed to b.intake[0]",
          "a.feed to a.intake[1]",
          "a.link to b.link; a.feed to c.intake[0]",
          "a.link to b.link; b.feed to c.intake[1]",
          "a.feed to b.intake[0]; b.feed to c.intake[0]",
          "a.feed to b.intake[0]; c.feed to a.intake[0]",
          "a.feed to b.intake[0]; c.feed to b.intake[1]");

  private static final int PROGRESS_CLAIMS = 8;

  /** Leaves most features out, besides the {@code needed}: few at a time reach further. */
  static RandomProtocol draw(String spec, Random random, Set<Feature> needed) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(needed);
    Stream.of(Feature.values())
        .filter(each -> each != Feature.STRAY_NAMESAKES)
        .filter(each -> !each.isOfLinks() || needed.stream().anyMatch(Feature::isOfLinks))
        .filter(any -> random.nextInt(3) == 0)
        .forEach(features::add);
    return new Writer(random, features).protocol(spec);
  }

  String text(List<String> lastLines) {
    return RandomSystem.indented(opening + String.join("\n", lastLines) + "\n}");
  }

  static Compilation compile(String text) {
    return SpecCompiler.compile(
        List.of(new SourceFile("random.tspec", text), new SourceFile("other.tspec", OTHER_SPEC)),
        List.of());
  }

  private record Writer(Random random, Set<Feature> features) {
    RandomProtocol protocol(String spec) {
      String network = NETWORKS.get(random.nextInt(NETWORKS.size()));
      List<String> instances =
          Stream.of("a", "b", "c").filter(name -> network.contains(name + ".")).toList();
      StringBuilder text = new StringBuilder("spec " + spec + "\n" + TYPES);
      List<String> items = new ArrayList<>();
      Map<String, Map<String, List<String>>> answers = new LinkedHashMap<>();
      for (String name : instances) {
        List<String> ports =
            Stream.of("link", "feed").filter(port -> network.contains(name + "." + port)).toList();
        boolean opens = name.equals("a") || network.contains("c.feed") || random.nextInt(4) == 0;
        text.append(new RandomProcess(random, features, ports).text("Of_" + name, opens));
        answers.put(name, narrowedHooks());
        items.add(name + " : Of_" + name + WrittenChoices.arguments(answers.get(name)));
      }
      for (String ends : network.split("; ", -1)) {
        items.add(connection(ends) + linkOptions());
      }
      List<Map<String, List<String>>> offers = new ArrayList<>();
      List<String> subjects = new ArrayList<>(instances);
      if (features.stream().anyMatch(Feature::isOfLinks) && random.nextBoolean()) {
        text.append(monitor());
        items.add("m : Eye");
        items.addAll(watches(network));
        subjects.add("m");
      }
      items.add("environment {");
      for (String message : RandomProcess.fromOutside(features)) {
        offers.add(fieldsOf(message));
        items.add(
            "%s%s to %s.user%s"
                .formatted(
                    message,
                    WrittenChoices.arguments(offers.get(offers.size() - 1)),
                    random.nextInt(3) > 0 ? "a" : pick(instances),
                    pick(List.of("", " at most 1", " at most 1", " at most 2"))));
      }
      text.append("system Whole {\n").append(String.join("\n", items)).append("\n}\n");
      return new RandomProtocol(
          text.toString(), new WrittenChoices(offers, answers), claims(subjects));
    }

    /** It has the states and the counter of a process, so the same claims can be made of it. */
    private String monitor() {
      StringBuilder text =
          new StringBuilder("monitor Eye {\nport seen { in Ping, Data }\nvar tries : u1 = 0\n");
      for (String state : List.of("start state Idle", "state Busy", "state Done")) {
        text.append(state).append(" {\n");
        for (int count = 0; count < 2; count++) {
          String head =
              pick(
                  List.of(
                      "Ping",
                      "Ping",
                      "Ping addressed to group",
                      "Ping addressed alone",
                      "Data got when got.value == tries"));
          String body =
              pick(
                  List.of(
                      "goto Idle",
                      "goto Busy",
                      "goto Busy",
                      "goto Done",
                      "tries = tries + 1",
                      "tries = 1 - tries"));
          text.append("on %s { %s }\n".formatted(head, body));
        }
        text.append("}\n");
      }
      return text + "}\n";
    }

    private List<String> watches(String network) {
      String[] ends = pick(List.of(network.split("; ", -1))).split(" to ", -1);
      String sent = "watch " + ends[0] + " with m.seen";
      String taken = "watch input of " + ends[1] + " with m.seen";
      return List.of(List.of(sent), List.of(taken), List.of(sent, taken)).get(random.nextInt(3));
    }

    private String connection(String ends) {
      return "connect %s capacity %d%s%s"
          .formatted(
              ends,
              1 + random.nextInt(2),
              features.contains(Feature.LOSS) && random.nextBoolean() ? " lossy" : "",
              features.contains(Feature.BLOCKING) && random.nextInt(3) > 0 ? " blocking" : "");
    }

    private String linkOptions() {
      return (features.contains(Feature.FAILURES) ? " reporting" : "")
          + (features.contains(Feature.DUPLICATES)
              ? pick(List.of("", " duplicating", " duplicating at most 2"))
              : "")
          + (features.contains(Feature.PRIORITIES)
              ? pick(List.of(" overtaking", " overtaking by rank"))
              : "");
    }

    private Map<String, List<String>> narrowedHooks() {
      Map<String, List<String>> hooks = new LinkedHashMap<>();
      if (random.nextInt(5) == 0) {
        hooks.put("granted", some("true", "false"));
      }
      if (random.nextInt(3) == 0) {
        hooks.put("decided", some("Rejected", "Accepted", "Deferred"));
      }
      if (random.nextInt(4) == 0) {
        hooks.put("fetched", some("Known(flag: true)", "Other(kind: 2)"));
      }
      return hooks;
    }

    private Map<String, List<String>> fieldsOf(String message) {
      Map<String, List<String>> fields = new LinkedHashMap<>();
      if (message.equals("Answer")) {
        fields.put("result", anyOrSome("Rejected", "Accepted", "Deferred"));
        if (random.nextBoolean()) {
          fields.put("rate", anyOrSome("0", "1", "none"));
        }
      } else if (message.equals("Carrier")) {
        fields.put("content", anyOrSome("Known(flag: false)", "Other(kind: 1)"));
      }
      return fields;
    }

    private List<String> anyOrSome(String... values) {
      return random.nextBoolean() ? WrittenChoices.ANY : some(values);
    }

    private List<String> some(String... values) {
      int chosen = 1 + random.nextInt((1 << values.length) - 1);
      return Stream.of(values)
          .filter(value -> (chosen >> List.of(values).indexOf(value) & 1) == 1)
          .toList();
    }

    private Map<String, String> claims(List<String> instances) {
      Map<String, String> claims = new LinkedHashMap<>();
      claims.put("Apart", "invariant Apart: not (" + facts(instances, " and ") + ")");
      claims.put("Rests", "settled Rests: " + facts(instances, " or "));
      claims.put("Occurs", "reachable Occurs: " + facts(instances, " and "));
      for (int count = 0; count < PROGRESS_CLAIMS; count++) {
        String subject = random.nextBoolean() ? "a" : pick(instances);
        String start = random.nextInt(4) > 0 ? subject + " in Busy" : fact(subject);
        String goal =
            pick(
                List.of(
                    subject + " in Done",
                    subject + " in {Idle, Done}",
                    fact(pick(instances)),
                    facts(instances, " or ")));
        claims.put("Ends" + count, "progress Ends%d: %s leads to %s".formatted(count, start, goal));
      }
      return claims;
    }

    private String facts(List<String> instances, String operator) {
      return Stream.generate(() -> fact(pick(instances)))
          .limit(2)
          .collect(Collectors.joining(operator));
    }

    private String fact(String instance) {
      List<String> facts =
          new ArrayList<>(List.of(" in Idle", " in Busy", " in Done", " in {Busy, Done}"));
      if (features.contains(Feature.COUNTER)) {
        facts.addAll(List.of(".tries == 0", ".tries == 1"));
      }
      return instance + pick(facts);
    }

    private String pick(List<String> options) {
      return options.get(random.nextInt(options.size()));
    }
  }
}
