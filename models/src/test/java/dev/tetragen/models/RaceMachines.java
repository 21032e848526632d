package dev.tetragen.models;

import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.VirtualClock;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tetra.al.Invoke1Result;
import tetra.al.Invoke2Result;
import tetra.al.behaviour.AlAffectedUser;
import tetra.al.behaviour.AlGroupCall;
import tetra.al.behaviour.AlIndividualCall;
import tetra.cad.behaviour.CadIndividualCall;
import tetra.cad.behaviour.Restriction;
import tetra.checks.Tap;
import tetra.cmce.CallPriority;
import tetra.dl.Delay;
import tetra.dl.behaviour.Activation;
import tetra.dl.behaviour.DlControllingSwmi;
import tetra.dl.behaviour.DlHomeSwmi;
import tetra.dl.behaviour.DlVisitedSwmi;
import tetra.le.Settings;
import tetra.le.behaviour.LeHomeSwmi;
import tetra.le.behaviour.LeVisitedSwmi;
import tetra.requests.Access;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.Mni;

/**
 * The generated machines of the library's systems, with hooks that answer as in a trace.
 *
 * @param supervision runs the timers that only a guarded machine has, of which the trace knows
 *     nothing
 */
record RaceMachines(TraceReplay replay, boolean guarded, VirtualClock supervision) {
  private static final Mni NETWORK = new Mni(901, 1);
  private static final Activation WATCHING =
      new Activation(
          true,
          false,
          Delay.NO_DELAY,
          true,
          true,
          BasicServiceInformation.decode(Bits.parse("00000000")));

  RaceMachines(TraceReplay replay, boolean guarded) {
    this(replay, guarded, new VirtualClock());
  }

  <M extends Machine<?>> M add(String instance, Function<Clock, M> constructor) {
    return replay.add(instance, constructor);
  }

  DlHomeSwmi dlHome() {
    return add(
        "home",
        clock ->
            new DlHomeSwmi(clock, guarded, false, 10, 100, WATCHING, Optional.empty(), 0) {
              @Override
              protected Access access(Address user) {
                return Access.GRANTED;
              }

              @Override
              protected boolean mayMonitor(Activation wanted) {
                return true;
              }

              @Override
              protected boolean permanent() {
                return false;
              }
            });
  }

  DlVisitedSwmi dlVisited() {
    return add(
        "visited",
        clock ->
            new DlVisitedSwmi(clock) {
              @Override
              protected boolean supports(Activation wanted) {
                return true;
              }
            });
  }

  DlControllingSwmi dlControlling() {
    return add(
        "swmi",
        clock ->
            new DlControllingSwmi(clock, guarded, false, NETWORK, 900, 70) {
              @Override
              protected boolean authorized() {
                return true;
              }
            });
  }

  Tap tap() {
    return add(
        "dl",
        clock ->
            new Tap(clock, guarded, false, NETWORK, 900, 70) {
              @Override
              protected boolean authorized() {
                return true;
              }
            });
  }

  AlAffectedUser affected(boolean supervised) {
    return add(
        "affected",
        clock ->
            new AlAffectedUser(supervised ? supervision : clock, guarded, supervised) {
              @Override
              protected boolean allowsListening() {
                return replay.answer("allowsListening");
              }
            });
  }

  AlIndividualCall alCall() {
    return add(
        "swmi",
        clock ->
            new AlIndividualCall(clock, guarded, false, Map.of(0, 10), 1) {
              @Override
              protected boolean reachable(
                  Address calledParty, BasicServiceInformation basicService) {
                return true;
              }

              @Override
              protected Invoke1Result mayListen(Address affectedUser) {
                return Invoke1Result.ACCEPTED;
              }

              @Override
              protected Invoke2Result mayInclude(Address listener) {
                return replay.answer("mayInclude");
              }

              @Override
              protected boolean outranks(CallPriority incoming, CallPriority listening) {
                return replay.answer("outranks");
              }
            });
  }

  AlGroupCall alGroupCall() {
    return add(
        "swmi",
        clock ->
            new AlGroupCall(clock, guarded, false, Map.of(0, 201, 1, 10, 2, 100), 1) {
              @Override
              protected boolean reachable(
                  Address calledParty, BasicServiceInformation basicService) {
                return true;
              }

              @Override
              protected Access mayOverhear(int listener, Address affectedUser) {
                return replay.answer("mayOverhear");
              }
            });
  }

  LeHomeSwmi leHome(String instance, Map<Integer, Integer> seating) {
    return add(
        instance,
        clock ->
            new LeHomeSwmi(clock, guarded, false, seating, 1) {
              @Override
              protected boolean allocateChannel() {
                return replay.answer("allocateChannel");
              }

              @Override
              protected boolean reachable(
                  Address calledParty, BasicServiceInformation basicService) {
                return true;
              }

              @Override
              protected Optional<Settings> definitionOf(int group) {
                return replay.answer("definitionOf");
              }
            });
  }

  LeVisitedSwmi leVisited() {
    return add(
        "visited",
        clock ->
            new LeVisitedSwmi(clock, guarded, false, Map.of(1, 100)) {
              @Override
              protected boolean allocateChannel() {
                return replay.answer("allocateChannel");
              }
            });
  }

  CadIndividualCall cadCall() {
    return add(
        "swmi",
        clock ->
            new CadIndividualCall(clock, guarded, false, Map.of(0, 100), 1) {
              @Override
              protected boolean reachable(
                  Address calledParty, BasicServiceInformation basicService) {
                return true;
              }

              @Override
              protected Optional<Restriction> restrictionOn(
                  int called, BasicServiceInformation basicService, int area) {
                return replay.answer("restrictionOn");
              }
            });
  }
}
