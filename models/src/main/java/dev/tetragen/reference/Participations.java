package dev.tetragen.reference;

import dev.tetragen.runtime.machine.Port;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tetra.cmce.Downlink;
import tetra.isi.IsiGroupSetup;
import tetra.isi.IsiPdu;
import tetra.le.behaviour.LeVisitedSwmi;
import tetra.ss.Mni;

/** The group calls of other SwMIs that have members here. */
final class Participations {
  private final SwmiContext context;
  private final SwmiLinks links;
  private final Instances<Integer, LeVisitedSwmi.State, LeVisitedSwmi> calls;

  Participations(SwmiContext context, SwmiLinks links) {
    this.context = context;
    this.links = links;
    calls = new Instances<>(context.agenda(), LeVisitedSwmi.State.IDLE);
  }

  void join(Mni home, IsiGroupSetup setup) {
    calls.get(setup.callIdentifier(), () -> participant(home, setup)).isi().receive(setup);
  }

  Optional<LeVisitedSwmi> find(int identifier) {
    return calls.find(identifier);
  }

  /** Returns where a user's PDUs in a call go, if they take part in it from here. */
  Optional<Port> portOf(int user, int identifier) {
    return find(identifier)
        .flatMap(call -> HostedCall.seatOf(user, call.members()).map(call::party));
  }

  int size() {
    return calls.size();
  }

  private LeVisitedSwmi participant(Mni home, IsiGroupSetup setup) {
    Map<Integer, Integer> seats =
        context.seatMembers(setup.group(), setup.caller(), setup.basicService(), false);
    LeVisitedSwmi call =
        new LeVisitedSwmi(context.agenda(), true, true, seats) {
          @Override
          protected boolean allocateChannel() {
            return context.infrastructure().allocateChannel(setup.callIdentifier());
          }

          @Override
          protected boolean foundMembers() {
            return context.infrastructure().foundMembers(setup.group());
          }
        };
    seats.forEach((seat, user) -> links.connect(call.party(seat), user));
    List<Integer> users = List.copyOf(new TreeMap<>(seats).values());
    call.onPartyBroadcast(
        (pdu, all) ->
            context.agenda().run(() -> links.toGroup(setup.group(), users, (Downlink) pdu)));
    context.agenda().listen(call.isi(), pdu -> links.toSwmi(home, (IsiPdu) pdu));
    return call;
  }
}
