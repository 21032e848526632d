package dev.tetragen.reference.internal.bits;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import tetra.isi.IsiPdu;
import tetra.isi.SsRelay;
import tetra.ss.Identity;
import tetra.ss.Mni;

/**
 * Has an {@code SsRelay} put what a SwMI sends to another into an ISI PDU, or take it out. It
 * serves once.
 */
public final class Envelopes extends SsRelay {
  private final Mni network;
  private final IntFunction<Optional<Mni>> homeOfUser;
  private final List<Message> made = new ArrayList<>();

  /** {@code homeOfUser} gives nothing for anything but a user. */
  public Envelopes(Clock clock, Mni network, IntFunction<Optional<Mni>> homeOfUser) {
    super(clock);
    this.network = network;
    this.homeOfUser = homeOfUser;
    List.of(local(), groupCalls(), isi()).forEach(port -> port.onOutput(made::add));
  }

  /** Returns the PDUs that carry a {@code Relaying}, or news of a group call or a profile. */
  public List<IsiPdu> wrap(Message content) {
    if (local().takes(content)) {
      local().deliver(content);
    } else if (groupCalls().takes(content)) {
      groupCalls().deliver(content);
    } else {
      made.add(content);
    }
    return made.stream().map(IsiPdu.class::cast).toList();
  }

  /** Returns what a PDU carries, or the PDU itself. There may be an {@code Undeliverable}. */
  public List<Message> unwrap(IsiPdu pdu) {
    Message message = (Message) pdu;
    if (isi().takes(message)) {
      isi().deliver(message);
    } else {
      made.add(message);
    }
    return made;
  }

  @Override
  protected Identity identityOf(int user) {
    return new Identity.Full(user, homeOfUser.apply(user).orElse(network));
  }

  @Override
  protected boolean knows(Identity user) {
    return user instanceof Identity.Full full
        ? homeOfUser.apply(full.ssi()).equals(Optional.of(full.extension()))
        : homeOfUser.apply(((Identity.Local) user).ssi()).equals(Optional.of(network));
  }
}
