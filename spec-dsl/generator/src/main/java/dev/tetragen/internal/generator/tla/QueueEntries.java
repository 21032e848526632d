package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Envelope;
import java.util.List;
import java.util.Locale;

/**
 * The form of the messages in one queue: a name and the fields, then whether it is addressed to a
 * group, and its standing. A queue that has no use for the last two leaves them out.
 */
record QueueEntries(Reduction reduction, TlaNames names, SystemDef.Channel channel) {
  static final int GROUP = 3;
  static final int STANDING = 4;

  static Tla standing(Envelope.Standing standing) {
    return Tla.string(standing.name().toLowerCase(Locale.ROOT));
  }

  boolean hasMarks() {
    return !channel.reported().isEmpty() || mayHoldBroadcasts();
  }

  private boolean mayHoldBroadcasts() {
    return channel
        .from()
        .instance()
        .process()
        .statements()
        .anyMatch(
            stmt ->
                stmt instanceof Stmt.Send send
                    && send.address() == Address.GROUP
                    && send.port().name().equals(channel.from().port().name()));
  }

  Tla of(StructDef type, Tla fields, Address address, Envelope.Standing standing) {
    if (!hasMarks()) {
      return Tla.tuple(List.of(names.tag(type), fields));
    }
    boolean toGroup = reduction.addressOf(channel.to(), type, address) == Address.GROUP;
    return Tla.tuple(
        List.of(names.tag(type), fields, toGroup ? Tla.TRUE : Tla.FALSE, standing(standing)));
  }

  /** Returns the addresses for which the receiver's rules for a message are written apart. */
  List<Address> addressesOf(StructDef type) {
    return hasMarks() && reduction.tellsAddressesApart(channel.to(), type)
        ? List.of(Address.values())
        : List.of(Address.ALONE);
  }

  /** Returns the test that an entry is such a message, for one of {@link #addressesOf}. */
  Tla is(Tla entry, StructDef type, Address address) {
    Tla named = entry.at(1).is("=", names.tag(type));
    return addressesOf(type).size() == 1
        ? named
        : named.and(address == Address.GROUP ? entry.at(GROUP) : entry.at(GROUP).not());
  }
}
