package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.WarmTlc;
import dev.tetragen.internal.checker.tlc.Scratch;
import dev.tetragen.internal.checker.tlc.Tlc;
import dev.tetragen.internal.checker.tlc.TlcOutput;
import dev.tetragen.internal.checker.tlc.TlcState;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.simulate.SystemState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A state graph as TLC sees it: the values of the module's variables, and edges with no labels. */
record TlcGraph(Set<TlcState> initial, Set<TlcState> states, Set<List<TlcState>> edges) {
  private static final Pattern NODE = Pattern.compile("(-?\\d+) \\[label=\"(.*?)(?<!\\\\)\"(.*)");
  private static final Pattern EDGE = Pattern.compile("(-?\\d+) -> (-?\\d+)");

  record Search(TlcGraph graph, TlcOutput output) {}

  /** Runs TLC on the module of a system, after {@code change} to its text. */
  static TlcGraph dumped(TlaModel model, UnaryOperator<String> change, Path parent) {
    TlaModel.Setup setup = model.exploration();
    try (Scratch scratch = Scratch.in(parent)) {
      // Under another name, so that TLC cannot take the unchanged module for it.
      Path root = scratch.path().resolve("Explored.tla");
      Files.writeString(
          root,
          change
              .apply(model.modules().get(setup.module() + ".tla"))
              .replaceFirst("MODULE \\w+", "MODULE Explored"));
      Files.writeString(root.resolveSibling("run.cfg"), setup.config());
      return search(
              model,
              new TlaModel.Setup(root.toString(), setup.configName(), setup.config()),
              parent)
          .graph;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Search search(TlaModel model, TlaModel.Setup setup, Path parent) {
    try (Scratch scratch = Scratch.in(parent)) {
      Path dot = scratch.path().resolve("graph.dot");
      TlcOutput output =
          new Tlc(WarmTlc.SETTINGS, Optional.empty(), scratch.path(), progress -> {})
              .run(
                  model,
                  setup,
                  List.of("-workers", "1", "-continue", "-dump", "dot", dot.toString()));
      TlcGraph graph = parse(Files.readAllLines(dot));
      output.requireComplete();
      assertThat((long) graph.states.size()).isEqualTo(output.distinctStates());
      return new Search(graph, output);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static TlcGraph parse(List<String> lines) {
    Map<String, TlcState> nodes = new HashMap<>();
    Set<TlcState> initial = new HashSet<>();
    for (String line : lines) {
      Matcher node = NODE.matcher(line);
      if (node.matches()) {
        TlcState state =
            TlcState.parse(node.group(2).replace("\\n", " ").replaceAll("\\\\(.)", "$1"));
        nodes.put(node.group(1), state);
        if (node.group(3).contains("filled")) {
          initial.add(state);
        }
      }
    }
    Set<List<TlcState>> edges = new HashSet<>();
    for (String line : lines) {
      Matcher edge = EDGE.matcher(line);
      if (edge.lookingAt()) {
        edges.add(List.of(nodes.get(edge.group(1)), nodes.get(edge.group(2))));
      }
    }
    return new TlcGraph(initial, new HashSet<>(nodes.values()), edges);
  }

  static TlcGraph of(StateGraph graph, TlaModel model) {
    Map<SystemState, TlcState> running = new HashMap<>();
    graph.states().forEach(state -> running.put(state, TlcState.of(model.state(state, ""))));
    Set<TlcState> states = new HashSet<>(running.values());
    Set<List<TlcState>> edges = new HashSet<>();
    for (StateGraph.Edge edge : graph.edges()) {
      TlcState to =
          edge.fault().isEmpty()
              ? running.get(edge.to())
              : TlcState.of(model.state(edge.to(), edge.fault()));
      states.add(to);
      edges.add(List.of(running.get(edge.from()), to));
    }
    return new TlcGraph(Set.of(running.get(graph.initial())), states, edges);
  }

  TlcGraph withoutFaultNames() {
    return new TlcGraph(
        initial,
        states.stream().map(TlcGraph::unnamed).collect(Collectors.toSet()),
        edges.stream()
            .map(edge -> List.of(edge.get(0), unnamed(edge.get(1))))
            .collect(Collectors.toSet()));
  }

  private static TlcState unnamed(TlcState state) {
    Map<String, Object> variables = new HashMap<>(state.variables());
    variables.compute(
        "fault", (name, fault) -> fault.equals("\"\"") ? fault : '"' + StateGraph.UNNAMED + '"');
    return new TlcState(variables);
  }
}
