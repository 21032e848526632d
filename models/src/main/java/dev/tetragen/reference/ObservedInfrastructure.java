package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import java.util.List;
import tetra.dl.behaviour.Bridge;
import tetra.ss.Mni;

/** Shows the observers all that leaves a SwMI. It must pass on every method of the interface. */
record ObservedInfrastructure(Mni network, Infrastructure below, Observers observers)
    implements Infrastructure {
  @Override
  public void toTerminal(int user, Bits pdu) {
    observers.tell(observer -> observer.downlink(user, pdu));
    below.toTerminal(user, pdu);
  }

  @Override
  public void toGroup(int group, List<Integer> members, Bits pdu) {
    observers.tell(observer -> observer.downlink(group, pdu));
    below.toGroup(group, members, pdu);
  }

  @Override
  public void toSwmi(Mni peer, Bits pdu) {
    observers.tell(observer -> observer.betweenSwmis(network, peer, pdu));
    below.toSwmi(peer, pdu);
  }

  @Override
  public void bridge(int call, int monitoringUser, Bridge bridge) {
    below.bridge(call, monitoringUser, bridge);
  }

  @Override
  public boolean allocateChannel(int call) {
    return below.allocateChannel(call);
  }

  @Override
  public boolean foundMembers(int group) {
    return below.foundMembers(group);
  }

  @Override
  public void dropped(String reason) {
    observers.tell(observer -> observer.dropped(reason));
    below.dropped(reason);
  }
}
