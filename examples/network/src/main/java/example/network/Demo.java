package example.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.tetragen.log.BadLineException;
import dev.tetragen.log.LogLine;
import dev.tetragen.log.LogReader;
import dev.tetragen.log.LoggedPdu;
import dev.tetragen.log.Peer;
import dev.tetragen.play.Play;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;

/** Plays the air between the peers of {@code tetragen play}, while a script plays their users. */
public final class Demo {
  private static final int TEAM = 500;

  /** {@code seen} has the latest value of each field that the user was shown. */
  private record Radio(String name, int ssi, String network, Peer peer, Map<Object, Object> seen) {}

  private final Peer swmis;
  private final List<Radio> radios = new ArrayList<>();
  private final Deque<LogLine> air = new ArrayDeque<>();
  private final Chart chart = new Chart(List.of("dispatcher", "driver", "SwMIs", "visitor"));

  private Demo(Path network) throws IOException {
    swmis = Play.swmi(network);
    add(network, "dispatcher", 10, "901-1");
    add(network, "driver", 100, "901-1");
    add(network, "visitor", 200, "901-2");
  }

  private void add(Path network, String name, int ssi, String where) throws IOException {
    radios.add(new Radio(name, ssi, where, Play.terminal(network, ssi, true), new HashMap<>()));
  }

  /** Takes the folder with {@code network.json} and {@code script.jsonl}. */
  public static void main(String[] arguments) throws IOException, BadLineException {
    run(Path.of(arguments[0]), System.out::println);
  }

  static void run(Path folder, Consumer<String> out) throws IOException, BadLineException {
    Demo demo = new Demo(folder.resolve("network.json"));
    try (InputStream in = Files.newInputStream(folder.resolve("script.jsonl"))) {
      LogReader script = new LogReader(in);
      for (Optional<LogLine> line = script.next(); line.isPresent(); line = script.next()) {
        demo.play(line.get());
        if (line.get().others().get("chart") instanceof String title) {
          out.accept("\n" + title + "\n");
          demo.chart.take().forEach(out);
        }
      }
    }
  }

  /** Every peer is told the time, and one user acts. Then all PDUs arrive. */
  private void play(LogLine line) {
    LogLine time = new LogLine(line.time(), Optional.empty(), Map.of());
    swmis.answer(time, air::add);
    for (Radio radio : radios) {
      tell(radio, time);
      if (radio.name.equals(line.others().get("user"))) {
        Object action = filled(requireNonNull(line.others().get("action")), radio.seen);
        tell(radio, new LogLine(line.time(), Optional.empty(), Map.of("action", action)));
      }
    }
    while (!air.isEmpty()) {
      carry(air.remove());
    }
  }

  private void carry(LogLine sent) {
    LoggedPdu pdu = sent.pdu().orElseThrow();
    LogLine now = new LogLine(Optional.empty(), sent.pdu(), Map.of());
    for (Radio radio : radios) {
      if (pdu.direction() == LoggedPdu.Direction.UP && pdu.ssi() == radio.ssi) {
        chart.add(radio.name, "SwMIs", Uplink.decode(pdu.bits()));
        swmis.answer(now, air::add);
      } else if (radio.network.equals(sent.others().get("network"))
          && (pdu.ssi() == radio.ssi || pdu.ssi() == TEAM)) {
        chart.add("SwMIs", radio.name, Downlink.decode(pdu.bits()));
        tell(radio, now);
      }
    }
  }

  private void tell(Radio radio, LogLine line) {
    Map<String, Object> news = radio.peer.answer(line, air::add).others();
    if (news.containsKey("notPossible") || news.containsKey("failures")) {
      throw new IllegalStateException(radio.name + ": " + news);
    }
    for (Object signal : (List<?>) news.getOrDefault("shown", List.of())) {
      ((Map<?, ?>) signal).values().forEach(fields -> radio.seen.putAll((Map<?, ?>) fields));
    }
  }

  /** In the script, "?" stands for what the user was last shown under that field's name. */
  private static Object filled(Object json, Map<Object, Object> seen) {
    if (!(json instanceof Map<?, ?> object)) {
      return json;
    }
    return object.entrySet().stream()
        .collect(
            toMap(
                Map.Entry::getKey,
                field ->
                    field.getValue().equals("?")
                        ? requireNonNull(seen.get(field.getKey()))
                        : filled(field.getValue(), seen)));
  }
}
