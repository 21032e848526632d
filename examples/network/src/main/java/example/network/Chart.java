package example.network;

import static java.util.stream.Collectors.joining;

import dev.tetragen.runtime.Encodable;
import dev.tetragen.runtime.Message;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Draws each PDU as an arrow between two lifelines, when it arrives. */
final class Chart {
  private static final int LANE = 12;

  private record Arrow(String from, String to, String label) {}

  private final List<String> nodes;
  private final List<Arrow> arrows = new ArrayList<>();

  /** {@code nodes} gives the order of the lifelines. */
  Chart(List<String> nodes) {
    this.nodes = List.copyOf(nodes);
  }

  void add(String from, String to, Encodable pdu) {
    String names = pdusIn(pdu).collect(joining(" with "));
    arrows.add(new Arrow(from, to, names + ", " + pdu.bitLength() + " bits"));
  }

  /** Returns the chart of what has arrived since the last call. */
  List<String> take() {
    List<String> lanes =
        nodes.stream()
            .filter(
                node ->
                    arrows.stream()
                        .anyMatch(arrow -> arrow.from.equals(node) || arrow.to.equals(node)))
            .toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        lanes.stream()
            .map(node -> node + " ".repeat(LANE - node.length()))
            .collect(joining())
            .stripTrailing());
    for (Arrow arrow : arrows) {
      int from = lanes.indexOf(arrow.from) * LANE;
      int to = lanes.indexOf(arrow.to) * LANE;
      char[] row = ("|" + " ".repeat(LANE - 1)).repeat(lanes.size()).stripTrailing().toCharArray();
      Arrays.fill(row, Math.min(from, to) + 1, Math.max(from, to), '-');
      row[from < to ? to - 1 : to + 1] = from < to ? '>' : '<';
      lines.add(new String(row) + "  " + arrow.label);
    }
    arrows.clear();
    return lines;
  }

  /** Names a PDU, and those that it carries. */
  private static Stream<String> pdusIn(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(Chart::pdusIn);
    } else if (!(value instanceof Record)) {
      return Stream.empty();
    }
    Stream<String> inside =
        Arrays.stream(value.getClass().getRecordComponents())
            .flatMap(field -> pdusIn(read(field.getAccessor(), value)));
    return value instanceof Message
        ? Stream.concat(Stream.of(value.getClass().getSimpleName()), inside)
        : inside;
  }

  private static Object read(Method accessor, Object record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(accessor.toString(), failure);
    }
  }
}
