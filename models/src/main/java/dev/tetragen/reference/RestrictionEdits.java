package dev.tetragen.reference;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tetra.cad.InterrogateAck;
import tetra.cad.InterrogationResult;
import tetra.cad.Party;
import tetra.cad.RestrictedServices;
import tetra.cad.RestrictionChange;
import tetra.cad.Restrictions;
import tetra.cad.behaviour.Definition;
import tetra.ss.Address;
import tetra.ss.AddressSet;
import tetra.ss.Mni;

/** Adds to a definition of CAD, or takes from it. */
final class RestrictionEdits {
  private static final int LONGEST_LIST = 15;
  private static final int LONGEST_SS_PDU = 2047;
  private static final AddressSet WIDEST_ADDRESSES =
      new AddressSet(14, Collections.nCopies(14, new Address.Full(0, new Mni(0, 0))));
  private static final RestrictedServices NO_SERVICES =
      new RestrictedServices(false, false, false, false);
  private static final Restrictions NOTHING =
      new Restrictions(List.of(), NO_SERVICES, NO_SERVICES, List.of(), List.of(), List.of());

  private RestrictionEdits() {}

  /** Returns nothing if the result is more than any INTERROGATE ACK about it could hold. */
  static Optional<Definition> apply(
      Optional<Definition> before, RestrictionChange change, Definition given) {
    Optional<Restrictions> after =
        change.equals(RestrictionChange.REPLACE)
            ? Optional.of(given.restrictions())
            : merge(
                before.map(Definition::restrictions).orElse(NOTHING),
                given.restrictions(),
                change.equals(RestrictionChange.ADD));
    return after.filter(RestrictionEdits::fits).map(all -> new Definition(given.active(), all));
  }

  private static Optional<Restrictions> merge(Restrictions old, Restrictions given, boolean add) {
    List<Address> dispatchers = merge(old.dispatchers(), given.dispatchers(), add);
    List<Party> sources = merge(old.sources(), given.sources(), add);
    List<Party> destinations = merge(old.destinations(), given.destinations(), add);
    List<Integer> areas = merge(old.areas(), given.areas(), add);
    if (Stream.of(dispatchers, sources, destinations, areas)
        .anyMatch(list -> list.size() > LONGEST_LIST)) {
      return Optional.empty();
    }
    RestrictedServices incoming = merge(old.incoming(), given.incoming(), add);
    RestrictedServices outgoing = merge(old.outgoing(), given.outgoing(), add);
    return Optional.of(
        new Restrictions(dispatchers, incoming, outgoing, sources, destinations, areas));
  }

  private static <T> List<T> merge(List<T> old, List<T> given, boolean add) {
    return add
        ? Stream.concat(old.stream(), given.stream()).distinct().toList()
        : old.stream().filter(item -> !given.contains(item)).toList();
  }

  private static RestrictedServices merge(
      RestrictedServices old, RestrictedServices given, boolean add) {
    return new RestrictedServices(
        given.individualSpeech() ? add : old.individualSpeech(),
        given.groupSpeech() ? add : old.groupSpeech(),
        given.individualData() ? add : old.individualData(),
        given.groupData() ? add : old.groupData());
  }

  private static boolean fits(Restrictions restrictions) {
    InterrogationResult result = new InterrogationResult.Successful(true, restrictions);
    return new InterrogateAck(WIDEST_ADDRESSES, result).bitLength() <= LONGEST_SS_PDU;
  }
}
