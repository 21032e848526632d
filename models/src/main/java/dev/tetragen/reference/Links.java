package dev.tetragen.reference;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Port;
import java.util.function.Consumer;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.facility.SsPdu;
import tetra.isi.IsiPdu;
import tetra.isi.Relay;
import tetra.isi.Relayed;
import tetra.isi.Relaying;
import tetra.ss.Mni;

/** The ways out of a SwMI: to a user, wherever they are, and to the other SwMIs. */
final class Links {
  private final Context context;

  Links(Context context) {
    this.context = context;
  }

  void toUser(int user, Downlink pdu) {
    if (context.isHere(user)) {
      context.infrastructure().toTerminal(user, pdu.encode());
    } else {
      context
          .directory()
          .locationOf(user)
          .ifPresent(visited -> relay(visited, new Relaying(user, new Relayed.Down(pdu))));
    }
  }

  void tell(int user, SsPdu content) {
    toUser(user, Carriers.downlink(content));
  }

  /** Sends all that leaves a port to one user. */
  void connect(Port port, int user) {
    context.agenda().listen(port, pdu -> toUser(user, (Downlink) pdu));
  }

  void toSwmi(Mni peer, IsiPdu pdu) {
    context.infrastructure().toSwmi(peer, pdu.encode());
  }

  /** Passes a user's PDU on to the SwMI that has to serve it. */
  void forward(Mni peer, int user, Uplink pdu) {
    relay(peer, new Relaying(user, new Relayed.Up(pdu)));
  }

  /** Hands on the user's PDU that an ISI PDU carries. */
  void unwrap(Message carrier, Consumer<Relaying> recipient) {
    Relay relay = new Relay(context.agenda()) {};
    relay.local().onRelaying(recipient);
    relay.isi().deliver(carrier);
  }

  private void relay(Mni peer, Relaying relaying) {
    Relay relay = new Relay(context.agenda()) {};
    relay.isi().onOutput(carrier -> toSwmi(peer, (IsiPdu) carrier));
    relay.local().receive(relaying);
  }
}
