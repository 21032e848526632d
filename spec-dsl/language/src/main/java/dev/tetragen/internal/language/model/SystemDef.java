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
 * @param instances those of processes, then those of monitors
 */
public record SystemDef(
    QualifiedName name,
    Notes notes,
    Position position,
    List<Basis> bases,
    List<Instance> instances,
    List<Channel> channels,
    List<Offer> offers,
    List<Watch> watches,
    List<Claim> claims,
    List<FindingId> expected) {

  /** An abstract system, with the values that its parameters have here. */
  public record Basis(QualifiedName name, List<Field> parameters, List<Value> arguments) {}

  /**
   * An instance; {@code answers} has, by name, the hooks whose answers the system narrows, and
   * those whose unknown answers it can tell apart.
   */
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

  /**
   * One direction of a connection: a queue. A direction that nothing is sent in has none.
   *
   * @param blocking whether a sender really waits for room; otherwise the capacity only bounds the
   *     search
   * @param duplicates how many copies it may make in a whole behaviour
   * @param reported the messages whose sender it may tell of a failed transfer
   */
  public record Channel(
      Position position,
      Endpoint from,
      Endpoint to,
      int capacity,
      boolean lossy,
      boolean blocking,
      int duplicates,
      Overtaking overtaking,
      List<StructDef> reported,
      Role role) {
    /** All but the first lie within a block. */
    public enum Role {
      CONNECTION,
      /**
       * While it can deliver, the system is <em>busy</em>: nothing else happens, and no claim is
       * judged. Of several, the first in the system goes first.
       */
      URGENT,
      /**
       * It has no room. A step that sends to it is beyond the model, whatever the rest of it does.
       */
      POOL_LIMIT
    }

    /** Returns a queue from a port of a block to that same port. */
    public static Channel within(Instance block, ProcessDef.PortDef port, int capacity, Role role) {
      Endpoint end = new Endpoint(block, port, 0);
      return new Channel(
          port.position(), end, end, capacity, false, false, 0, Overtaking.NONE, List.of(), role);
    }

    public boolean limitsAPool() {
      return role == Role.POOL_LIMIT;
    }

    public boolean isUrgent() {
      return role == Role.URGENT;
    }

    /** Returns the variable of the pool whose limit this stands for. Its capacity is that limit. */
    private Optional<Field> pool() {
      return role == Role.POOL_LIMIT
          ? to.instance.process.variables().stream()
              .map(ProcessDef.Variable::field)
              .filter(each -> each.name().equals(to.port.inputs().get(0).toString()))
              .findFirst()
          : Optional.empty();
    }

    /** Names what it bounds, as in "the queue from a.p to b.q". */
    public String subject() {
      return switch (role) {
        case CONNECTION -> "the queue from " + from + " to " + to;
        case URGENT -> "the queue of the members of " + to.instance;
        case POOL_LIMIT -> "the pool " + to.instance + "." + to.port.inputs().get(0);
      };
    }

    /** Returns how many messages, or members, the model has room for. */
    public int room() {
      return pool().map(index -> ((Type.Container) index.type()).capacity()).orElse(capacity);
    }

    /**
     * Returns whether it queues a message; an optional output that the other end lacks is dropped.
     */
    public boolean carries(StructDef message) {
      return to.port.inputs().contains(message);
    }

    public List<StructDef> messages() {
      return from.port.outputs().stream().filter(this::carries).toList();
    }

    public Channel with(Endpoint start, Endpoint end, int room, Overtaking order) {
      return new Channel(
          position, start, end, room, lossy, blocking, duplicates, order, reported, role);
    }
  }

  /** One line of the environment, with every message that it stands for. */
  public record Offer(
      Position position,
      Endpoint to,
      Address address,
      StructDef message,
      List<Value> values,
      OptionalInt limit) {}

  /**
   * A monitor's view of what a port sends, or else of what its rules take.
   *
   * @param to the port of the monitor
   */
  public record Watch(Position position, Endpoint watched, boolean ofInput, Endpoint to) {
    public boolean shows(StructDef message) {
      return to.port.inputs().contains(message);
    }

    /** Returns whether it shows such a message as it comes to {@code port}. */
    public boolean showsInput(Endpoint port, StructDef message) {
      return ofInput
          && watched.is(port.instance.name, port.port.name())
          && watched.peer == port.peer
          && shows(message);
    }

    /**
     * Returns whether it shows such a message as it leaves by that port, if it goes to the watched
     * peer.
     */
    public boolean showsOutput(Instance sender, ProcessDef.PortDef port, StructDef message) {
      return !ofInput && watched.is(sender.name, port.name()) && shows(message);
    }

    @Override
    public String toString() {
      return "watch " + (ofInput ? "input of " : "") + watched + " with " + to;
    }
  }

  /** A claim; only {@code progress} has a goal, to which the condition leads. */
  public record Claim(
      FindingId id, Notes notes, Position position, Expr condition, Optional<Expr> goal) {}

  /** Returns the rules of an instance, without those for a message that nothing here sends it. */
  public List<Rule> rulesInUse(Instance instance) {
    return instance.process.rules().stream()
        .filter(
            rule ->
                !(rule.input() instanceof Input.AtPort input)
                    || sourcesOf(input)
                        .anyMatch(
                            to ->
                                to.is(instance.name, rule.port().orElse(to.port.name()))
                                    && rule.listensTo(to.peer)))
        .toList();
  }

  /** Returns the ports at which {@code input} can arrive. */
  private Stream<Endpoint> sourcesOf(Input.AtPort input) {
    StructDef message = input.message();
    if (input instanceof Input.Failure) {
      return channels.stream().filter(each -> each.reported.contains(message)).map(Channel::from);
    }
    return Stream.concat(
        channels.stream()
            .filter(each -> each.from.port.outputs().contains(message) && each.carries(message))
            .map(Channel::to),
        Stream.concat(
            offers.stream().filter(each -> each.message.equals(message)).map(Offer::to),
            watches.stream().filter(each -> each.shows(message)).map(Watch::to)));
  }

  public SystemDef expecting(List<FindingId> findings) {
    return new SystemDef(
        name, notes, position, bases, instances, channels, offers, watches, claims, findings);
  }

  /** Every monitor watches something. */
  public boolean isMonitor(Instance instance) {
    return watches.stream().anyMatch(each -> each.to.instance.name.equals(instance.name));
  }

  /** Returns the instances that take steps: all but the monitors. */
  public List<Instance> machines() {
    return instances.stream().filter(each -> !isMonitor(each)).toList();
  }

  public List<Instance> monitors() {
    return instances.stream().filter(this::isMonitor).toList();
  }

  public int indexOf(String instanceName) {
    return instances.stream().map(Instance::name).toList().indexOf(instanceName);
  }

  /** Returns the index of the channel that carries a message from {@code port}, if there is one. */
  public OptionalInt channelFrom(Endpoint port, StructDef message) {
    return IntStream.range(0, channels.size())
        .filter(
            index -> channels.get(index).from.equals(port) && channels.get(index).carries(message))
        .findFirst();
  }

  public List<Claim> claims(FindingId.Kind kind) {
    return claims.stream().filter(claim -> claim.id.kind() == kind).toList();
  }
}
