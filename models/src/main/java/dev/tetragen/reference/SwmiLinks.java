package dev.tetragen.reference;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Port;
import java.util.List;
import java.util.function.Consumer;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.facility.SsPdu;
import tetra.isi.IsiGroupFacility;
import tetra.isi.IsiGroupSetup;
import tetra.isi.IsiPdu;
import tetra.isi.Relayed;
import tetra.isi.Relaying;
import tetra.isi.SsRelay;
import tetra.ss.Address;
import tetra.ss.Identity;
import tetra.ss.Mni;

/** The ways out of a SwMI: to a user, wherever they are, and to the other SwMIs. */
final class SwmiLinks {
  private final SwmiContext context;

  SwmiLinks(SwmiContext context) {
    this.context = context;
  }

  void toUser(int user, Downlink pdu) {
    if (context.isHere(user)) {
      context.infrastructure().toTerminal(user, pdu.encode());
    } else {
      context
          .directory()
          .locationOf(user)
          .ifPresent(
              visited ->
                  relayTo(visited).local().receive(new Relaying(user, new Relayed.Down(pdu))));
    }
  }

  /** Returns whether a group's address reaches just those users, of all who are here. */
  boolean reaches(int group, List<Integer> users) {
    return users.stream().allMatch(context::isHere)
        && context.directory().membersOf(group).stream()
            .filter(context::isHere)
            .allMatch(users::contains);
  }

  void toGroup(int group, List<Integer> users, Downlink pdu) {
    if (!reaches(group, users)) {
      users.forEach(user -> toUser(user, pdu));
    } else if (!users.isEmpty()) {
      context.infrastructure().toGroup(group, users, pdu.encode());
    }
  }

  void tell(int user, SsPdu content) {
    toUser(user, CallPdus.downlink(content));
  }

  /** Sends all that leaves a port to one user. */
  void connect(Port port, int user) {
    context.agenda().listen(port, pdu -> toUser(user, (Downlink) pdu));
  }

  void toSwmi(Mni peer, IsiPdu pdu) {
    if (pdu instanceof IsiGroupSetup || pdu instanceof IsiGroupFacility) {
      relayTo(peer).groupCalls().deliver((Message) pdu);
    } else {
      context.infrastructure().toSwmi(peer, pdu.encode());
    }
  }

  /** Passes a user's PDU on to the SwMI that has to serve it. */
  void forward(Mni peer, int user, Uplink pdu) {
    relayTo(peer).local().receive(new Relaying(user, new Relayed.Up(pdu)));
  }

  /** Hands on what an ISI PDU carries: a user's PDU, or news of a group call. */
  void unwrap(Mni peer, Message carrier, Consumer<Relaying> ofUser, Consumer<IsiPdu> ofGroupCall) {
    SsRelay relay = new Carrier();
    relay.local().onRelaying(ofUser);
    relay
        .local()
        .onUndeliverable(
            refusal ->
                context
                    .infrastructure()
                    .dropped(
                        "from " + peer + ": SS PDUs for no user or service that is known here"));
    relay.groupCalls().onOutput(news -> ofGroupCall.accept((IsiPdu) news));
    relay.isi().deliver(carrier);
  }

  private SsRelay relayTo(Mni peer) {
    SsRelay relay = new Carrier();
    relay
        .isi()
        .onOutput(carrier -> context.infrastructure().toSwmi(peer, ((IsiPdu) carrier).encode()));
    return relay;
  }

  private final class Carrier extends SsRelay {
    Carrier() {
      super(context.agenda());
    }

    @Override
    protected Identity identityOf(int user) {
      return new Identity.Full(user, context.directory().homeOf(user).orElse(context.network()));
    }

    @Override
    protected boolean knows(Identity user) {
      Identity.Full full =
          user instanceof Identity.Local local
              ? new Identity.Full(local.ssi(), context.network())
              : (Identity.Full) user;
      return context
          .resolve(new Address.Full(full.ssi(), full.extension()))
          .filter(context::isUser)
          .isPresent();
    }
  }
}
