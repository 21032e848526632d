package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Connected instances of processes, and what is claimed of them.
 *
 * @param bases all that it extends, the nearest first
 */
public record SystemDef(
    QualifiedName name,
    Notes notes,
    Position position,
    List<Basis> bases,
    List<Instance> instances,
    List<Channel> channels,
    List<Offer> offers,
    List<Claim> claims,
    List<FindingId> expected) {

  /** An abstract system, with the values that its parameters have here. */
  public record Basis(QualifiedName name, List<Field> parameters, List<Value> arguments) {}

  /** An instance; {@code answers} has the hooks whose answers the system narrows, by name. */
  public record Instance(
      String name,
      Position position,
      ProcessDef process,
      Map<String, Value> arguments,
      Map<String, List<Value>> answers) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A port of an instance; {@code peer} is 0 unless the port has several. */
  public record Endpoint(Instance instance, ProcessDef.PortDef port, int peer) {
    public boolean is(String instanceName, String portName) {
      return instance.name.equals(instanceName) && port.name().equals(portName);
    }

    public String portName() {
      return port.name() + (port.peers().isPresent() ? "[" + peer + "]" : "");
    }

    @Override
    public String toString() {
      return instance + "." + portName();
    }
  }

  /** One direction of a connection: a FIFO queue. A direction that nothing is sent in has none. */
  public record Channel(
      Position position, Endpoint from, Endpoint to, int capacity, boolean lossy) {}

  /** One line of the environment, with every message that it stands for. */
  public record Offer(
      Position position, Endpoint to, StructDef message, List<Value> values, OptionalInt limit) {}

  /** A claim; only {@code progress} has a goal, to which the condition leads. */
  public record Claim(
      FindingId id, Notes notes, Position position, Expr condition, Optional<Expr> goal) {}

  /** Returns the rules of an instance, without those for a message that nothing here sends it. */
  public List<Rule> rulesInUse(Instance instance) {
    return instance.process.rules().stream()
        .filter(
            rule ->
                !(rule.input() instanceof Input.Received received)
                    || sourcesOf(received.message())
                        .anyMatch(
                            to ->
                                to.is(instance.name, rule.port().orElse(to.port.name()))
                                    && rule.listensTo(to.peer)))
        .toList();
  }

  /** Returns the ports at which {@code message} can arrive. */
  private Stream<Endpoint> sourcesOf(StructDef message) {
    return Stream.concat(
        channels.stream()
            .filter(each -> each.from.port.outputs().contains(message))
            .map(Channel::to),
        offers.stream().filter(each -> each.message.equals(message)).map(Offer::to));
  }

  public int indexOf(String instanceName) {
    return instances.stream().map(Instance::name).toList().indexOf(instanceName);
  }

  /** Returns the index of the channel that carries what {@code port} sends, if it is connected. */
  public OptionalInt channelFrom(Endpoint port) {
    return IntStream.range(0, channels.size())
        .filter(index -> channels.get(index).from.equals(port))
        .findFirst();
  }

  public List<Claim> claims(FindingId.Kind kind) {
    return claims.stream().filter(claim -> claim.id.kind() == kind).toList();
  }
}
