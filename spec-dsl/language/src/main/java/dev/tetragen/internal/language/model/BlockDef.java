package dev.tetragen.internal.language.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a block has beyond a process. No system holds one: there the resolver has made the block and
 * its members into one ordinary process.
 *
 * @param durable the variables that a restart leaves alone
 */
public record BlockDef(
    List<Wiring> wirings, List<Field> durable, Optional<ProcessDef.Procedure> afterRestart) {
  /** The words that can follow {@code after} for a member. */
  public enum Occasion {
    STEP,
    FAULT,
    UNEXPECTED
  }

  /**
   * How the block serves one of its members. The parameters of each procedure begin with {@link
   * MemberDef#context}.
   *
   * @param services by the name of the member's hook
   */
  public record Wiring(
      MemberDef member,
      Map<String, Service> services,
      List<Relay> relays,
      Map<Occasion, ProcessDef.Procedure> after) {
    public Optional<Relay> relayOf(Stmt.Send send) {
      return relays.stream()
          .filter(
              relay ->
                  relay.port.name().equals(send.port().name())
                      && relay.message.equals(send.message().type())
                      && relay.address == send.address())
          .findFirst();
    }

    public Stream<ProcessDef.Procedure> handlers() {
      return Stream.concat(withinSteps(), after.values().stream());
    }

    /** Returns the handlers that run while a step of the member is half done. */
    public Stream<ProcessDef.Procedure> withinSteps() {
      return Stream.concat(
          services.values().stream().map(Service::procedure),
          relays.stream().map(Relay::procedure));
    }
  }

  /**
   * What stands for a member's hook. The hook's arguments follow the context.
   *
   * @param answer of an {@code ask}, worked out after the procedure and with its locals
   * @param result the variable in which statements leave the answer. Where an {@code ask} has none,
   *     the procedure only asks other hooks, and nothing can fault
   */
  public record Service(
      ProcessDef.Procedure procedure, Optional<Expr> answer, Optional<Field> result) {}

  /**
   * What becomes of one output of a member. The message follows the context; if the port has peers,
   * then comes the number of the peer, or for a broadcast the set of them.
   */
  public record Relay(
      ProcessDef.PortDef port,
      StructDef message,
      Address address,
      ProcessDef.Procedure procedure) {}

  public List<MemberDef> members() {
    return wirings.stream().map(Wiring::member).toList();
  }

  public Stream<ProcessDef.Procedure> handlers() {
    return Stream.concat(wirings.stream().flatMap(Wiring::handlers), afterRestart.stream());
  }

  /** Returns the variables that answers work in. They mean nothing between steps. */
  public List<Field> results() {
    return wirings.stream()
        .flatMap(wiring -> wiring.services.values().stream())
        .flatMap(service -> service.result.stream())
        .toList();
  }
}
