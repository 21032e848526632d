package dev.tetragen.models.call;

import dev.tetragen.runtime.Encodable;
import dev.tetragen.runtime.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tetra.cmce.CallPriority;
import tetra.cmce.Downlink;
import tetra.combined.TerminalCalls;
import tetra.ss.BasicServiceInformation;
import tetra.ss.SimplexDuplex;

/** A terminal in a {@link Cell}, and what its user has been shown. */
final class Radio {
  final String name;
  final int seat;
  final TerminalCalls machine;
  final List<Message> shown = new ArrayList<>();
  final List<Message> sent = new ArrayList<>();
  Message lastSent;
  boolean hasDuplex = true;
  Predicate<BasicServiceInformation> carries = service -> true;
  boolean takesDirectCalls = true;
  boolean givesWay;
  private final Cell cell;

  Radio(Cell cell, String name, int seat) {
    this.cell = cell;
    this.name = name;
    this.seat = seat;
    machine =
        new TerminalCalls(cell.clock, true, true, OptionalInt.of(100 + seat)) {
          @Override
          protected boolean allowsListening() {
            return true;
          }

          @Override
          protected boolean canCarry(BasicServiceInformation service, SimplexDuplex mode) {
            return carries.test(service) && (hasDuplex || mode == SimplexDuplex.SIMPLEX);
          }

          @Override
          protected int groupAddressOf(int call) {
            return Cell.TEAM;
          }

          @Override
          protected boolean takesDirectCalls() {
            return takesDirectCalls;
          }

          @Override
          protected boolean givesWayTo(BasicServiceInformation service, CallPriority priority) {
            return givesWay;
          }
        };
    machine.app().onOutput(shown::add);
    machine.status().onOutput(shown::add);
    machine
        .air()
        .onOutput(
            pdu -> {
              lastSent = pdu;
              sent.add(pdu);
              cell.fromRadio(this, pdu);
            });
  }

  /** Starts something, and leaves its PDUs under way so that they can cross others. */
  void starts(Message input) {
    Stream.of(machine.app(), machine.mle(), machine.air())
        .filter(port -> port.takes(input))
        .findFirst()
        .orElseThrow()
        .deliver(input);
  }

  void does(Message input) {
    starts(input);
    cell.settle();
  }

  /** Takes the bits of a PDU that the cell's own SwMI would not send. */
  void hears(Encodable pdu) {
    does((Message) Downlink.decode(pdu.encode()));
  }

  void learnsOfAFailure() {
    machine.air().transferFailed(lastSent);
    cell.settle();
  }

  TerminalCalls.State state() {
    return machine.state();
  }

  @Override
  public String toString() {
    return name;
  }
}
