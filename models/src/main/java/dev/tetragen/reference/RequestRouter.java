package dev.tetragen.reference;

import dev.tetragen.runtime.Encodable;
import java.util.Optional;
import tetra.cad.Accept;
import tetra.cad.Divert;
import tetra.cad.Reject;
import tetra.cmce.Routeing;
import tetra.cmce.UFacility;
import tetra.dl.InformAck;
import tetra.facility.SsPdu;
import tetra.ss.Mni;

/** Takes each SS PDU of a U-FACILITY to the SwMI, and there to the machine, that serves it. */
record RequestRouter(
    SwmiContext context,
    SwmiLinks links,
    Calls calls,
    Offers offers,
    Activations activations,
    Registers registers) {

  /** {@code relayed} says that another SwMI has routed it here. */
  void take(int user, UFacility facility, boolean relayed) {
    for (SsPdu content : facility.ssPdus()) {
      context.agenda().run(() -> route(user, facility.routeing(), content, relayed));
    }
  }

  private void route(int user, Routeing routeing, SsPdu content, boolean relayed) {
    Optional<Mni> target =
        relayed ? Optional.of(context.network()) : targetOf(user, routeing, content);
    if (target.isEmpty()) {
      SsHeader.isiProblem(content).ifPresent(reply -> links.tell(user, reply));
    } else if (target.get().equals(context.network())) {
      serve(user, content);
    } else {
      links.forward(target.get(), user, CallPdus.uplink(content));
    }
  }

  private Optional<Mni> targetOf(int user, Routeing routeing, SsPdu content) {
    Optional<Integer> decided = decidedCall(content);
    if (decided.isPresent()) {
      return context.identifiers().ownerOf(decided.get());
    } else if (routeing instanceof Routeing.ByMni named) {
      return Optional.of(named.mni()).filter(context.directory().networks()::contains);
    } else if (routeing instanceof Routeing.SenderHome) {
      return context.directory().homeOf(user);
    }
    return Optional.of(context.network());
  }

  private void serve(int user, SsPdu content) {
    UFacility request = CallPdus.uplink(content);
    Encodable pdu = CallPdus.valueOf(content);
    Optional<Integer> decided = decidedCall(content);
    if (decided.isPresent()) {
      calls.decide(user, decided.get(), request);
    } else if (pdu instanceof tetra.dl.Activate wish) {
      activations.serve(user, wish.monitoredUser(), request);
    } else if (pdu instanceof tetra.dl.Interrogate question) {
      activations.serve(user, question.monitoredUser(), request);
    } else if (pdu instanceof InformAck ack) {
      offers.take(user, ack.callReference(), request);
    } else if (pdu instanceof tetra.al.Interrogate) {
      registers.ambienceListening(user, request);
    } else if (pdu instanceof tetra.le.Define || pdu instanceof tetra.le.Interrogate) {
      registers.lateEntry(user, request);
    } else if (pdu instanceof tetra.cad.Define
        || pdu instanceof tetra.cad.Activate
        || pdu instanceof tetra.cad.Deactivate
        || pdu instanceof tetra.cad.Interrogate) {
      registers.callAuthorization(user, request);
    } else {
      SsHeader.notSupported(content).ifPresent(reply -> links.tell(user, reply));
    }
  }

  private static Optional<Integer> decidedCall(SsPdu content) {
    Encodable pdu = CallPdus.valueOf(content);
    if (pdu instanceof Accept it) {
      return Optional.of(it.callIdentifier());
    } else if (pdu instanceof Reject it) {
      return Optional.of(it.callIdentifier());
    } else if (pdu instanceof Divert it) {
      return Optional.of(it.callIdentifier());
    }
    return Optional.empty();
  }
}
