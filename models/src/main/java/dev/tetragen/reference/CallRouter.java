package dev.tetragen.reference;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Port;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tetra.cad.Rejected;
import tetra.cad.RejectionCause;
import tetra.cmce.DisconnectCause;
import tetra.cmce.UDisconnect;
import tetra.cmce.USetup;
import tetra.cmce.Uplink;
import tetra.facility.SsPdu;
import tetra.ss.Mni;
import tetra.ss.SsType;

/**
 * Takes a user's PDUs of call control to the SwMI, and there to the machine, that has the call.
 *
 * <p>The called party's home controls a call. A set-up first passes the caller's home, which knows
 * of their restrictions, and of whether they are being listened to.
 */
record CallRouter(
    SwmiContext context,
    SwmiLinks links,
    Calls calls,
    Offers offers,
    Participations participations) {

  /** {@code relayed} says that it comes from another SwMI. */
  void take(int user, Uplink pdu, boolean relayed) {
    if (!relayed && !answerUnknown(user, pdu)) {
      return;
    }
    OptionalInt call = CallPdus.callOf(pdu);
    Optional<Integer> monitored = CallPdus.referenceIn(CallPdus.contentOf(pdu));
    if (monitored.isPresent() && (pdu instanceof USetup || pdu instanceof UDisconnect)) {
      Mni owner = context.identifiers().ownerOf(monitored.get()).orElse(context.network());
      at(owner, user, pdu, relayed, () -> offers.take(user, monitored.get(), (Message) pdu));
    } else if (pdu instanceof USetup setup) {
      viaHome(user, setup, relayed, () -> passListening(user, setup));
    } else if (pdu instanceof UDisconnect request
        && request.callIdentifier() == CallIdentifiers.NO_CALL) {
      viaHome(user, request, relayed, () -> hangUp(user, request));
    } else if (call.isPresent()) {
      inCall(user, call.getAsInt(), pdu, relayed);
    } else {
      drop(user, pdu.getClass().getSimpleName() + " is not supported");
    }
  }

  /**
   * Gives each unknown SS PDU its generic reply, and returns whether the carrier goes on. A set-up
   * that asks for listening in a way unknown here does not: the phone would ring.
   */
  private boolean answerUnknown(int user, Uplink pdu) {
    List<SsPdu> unknown =
        CallPdus.contentOf(pdu).stream().filter(SsPdu.Unknown.class::isInstance).toList();
    List<SsPdu> replies =
        unknown.stream().flatMap(each -> SsHeader.notSupported(each).stream()).toList();
    if (pdu instanceof USetup && unknown.stream().anyMatch(CallRouter::isListening)) {
      links.toUser(user, CallPdus.refusal(DisconnectCause.SS_SPECIFIC, replies));
      return false;
    }
    replies.forEach(reply -> links.tell(user, reply));
    return true;
  }

  private static boolean isListening(SsPdu content) {
    return SsHeader.of(content)
        .filter(it -> it.is(SsType.AMBIENCE_LISTENING) || it.is(SsType.DISCREET_LISTENING))
        .isPresent();
  }

  /** Runs {@code here} at the user's home, and wherever that has sent the PDU on to. */
  private void viaHome(int user, Uplink pdu, boolean relayed, Runnable here) {
    at(context.directory().homeOf(user).orElse(context.network()), user, pdu, relayed, here);
  }

  private void at(Mni network, int user, Uplink pdu, boolean relayed, Runnable here) {
    if (relayed || network.equals(context.network())) {
      here.run();
    } else {
      links.forward(network, user, pdu);
    }
  }

  private void passListening(int user, USetup setup) {
    calls
        .listeningTo(user)
        .ifPresentOrElse(
            listening -> listening.party(HostedIndividualCall.CALLED).receive(setup),
            () -> place(user, setup));
  }

  /** Starts a call here, or passes it on to the called party's home. */
  void place(int user, USetup setup) {
    Optional<Integer> foreign =
        context.resolve(setup.calledParty()).filter(called -> !context.isOwn(called));
    if (foreign.isEmpty() || !context.isOwn(user)) {
      calls.start(user, setup);
    } else if (new Screening(context).confines(user, foreign.get(), setup)) {
      SsPdu why = new SsPdu.CadPdu(new Rejected(RejectionCause.DISPATCHER_UNAVAILABLE));
      links.toUser(user, CallPdus.refusal(DisconnectCause.SS_SPECIFIC, List.of(why)));
    } else {
      context.directory().homeOf(foreign.get()).ifPresent(home -> links.forward(home, user, setup));
    }
  }

  /** The home does not remember where a set-up went, so every SwMI hears of its withdrawal. */
  private void hangUp(int user, UDisconnect request) {
    calls.hangUp(user, request);
    if (context.isOwn(user)) {
      context.directory().networks().stream()
          .filter(peer -> !peer.equals(context.network()))
          .forEach(peer -> links.forward(peer, user, request));
    }
  }

  private void inCall(int user, int identifier, Uplink pdu, boolean relayed) {
    Optional<Port> participant = participations.portOf(user, identifier);
    Optional<Mni> owner = context.identifiers().ownerOf(identifier);
    if (participant.isPresent()) {
      participant.get().deliver((Message) pdu);
    } else if (owner.isPresent()) {
      at(owner.get(), user, pdu, relayed, () -> inOwnCall(user, identifier, pdu));
    } else {
      drop(user, "no SwMI has the call identifier " + identifier);
    }
  }

  private void inOwnCall(int user, int identifier, Uplink pdu) {
    Optional<Integer> monitored = offers.referenceOfLeg(user, identifier);
    if (monitored.isPresent()) {
      offers.take(user, monitored.get(), (Message) pdu);
    } else {
      calls.take(user, identifier, (Message) pdu);
    }
  }

  private void drop(int user, String reason) {
    context.infrastructure().dropped("from user " + user + ": " + reason);
  }
}
