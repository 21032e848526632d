package dev.tetragen.reference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tetra.cad.InterceptionCause;
import tetra.cad.Party;
import tetra.cad.RestrictedParties;
import tetra.cad.RestrictedServices;
import tetra.cad.Restrictions;
import tetra.cad.behaviour.Definition;
import tetra.cad.behaviour.Restriction;
import tetra.cmce.USetup;
import tetra.facility.SsPdu;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;

/** Works out from the definitions of CAD whether a call needs approval, and whose. */
final class Screening {
  private record Match(int party, InterceptionCause cause, List<Integer> dispatchers) {}

  private final SwmiContext context;

  Screening(SwmiContext context) {
    this.context = context;
  }

  /**
   * A call that is restricted at both ends needs a dispatcher who answers for both. The called user
   * is never asked about a {@code hidden} one.
   */
  Optional<Restriction> restrictionOn(
      int caller, int called, BasicServiceInformation service, int area, boolean hidden) {
    boolean group = CallPdus.isGroup(service);
    boolean speech = service.circuitModeType() == CircuitModeType.SPEECH;
    Optional<Match> outgoing = outgoing(caller, called, group, speech, area);
    Optional<Match> incoming = incoming(caller, called, group, speech);
    List<Match> matches = Stream.concat(outgoing.stream(), incoming.stream()).toList();
    if (matches.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> responsible =
        matches.get(0).dispatchers.stream()
            .filter(dispatcher -> dispatcher != caller && !(hidden && dispatcher == called))
            .filter(dispatcher -> matches.stream().allMatch(each -> approves(dispatcher, each)))
            .limit(1)
            .toList();
    RestrictedParties parties =
        matches.size() == 2
            ? RestrictedParties.BOTH_PARTIES
            : outgoing.isPresent()
                ? RestrictedParties.CALLING_PARTY
                : RestrictedParties.CALLED_PARTY;
    return Optional.of(
        new Restriction(parties, matches.get(0).cause, context.interception(), responsible));
  }

  /**
   * Returns whether a call must not leave this network. The SwMI that would control it does not
   * know the caller's restrictions, and could change speech to data or back.
   */
  boolean confines(int caller, int called, USetup setup) {
    boolean group = CallPdus.isGroup(setup.basicService());
    boolean hidden = CallPdus.contentOf(setup).stream().anyMatch(SsPdu.AlPdu.class::isInstance);
    if (!hidden && context.bypassing().contains(setup.callPriority())) {
      return false;
    }
    return Stream.of(true, false)
        .anyMatch(
            speech -> outgoing(caller, called, group, speech, setup.areaSelection()).isPresent());
  }

  /** Returns whether a further party would need approval, for which the call does not wait. */
  boolean bars(int caller, int party, BasicServiceInformation service) {
    boolean speech = service.circuitModeType() == CircuitModeType.SPEECH;
    return incoming(caller, party, CallPdus.isGroup(service), speech).isPresent();
  }

  private Optional<Match> outgoing(
      int caller, int called, boolean group, boolean speech, int area) {
    return inForce(caller)
        .flatMap(
            rules -> {
              if (covers(rules.outgoing(), group, speech)) {
                return match(caller, InterceptionCause.RESTRICTED_BASIC_SERVICE, rules);
              } else if (names(rules.destinations(), called)) {
                return match(caller, InterceptionCause.RESTRICTED_DESTINATION, rules);
              } else if (rules.areas().contains(area)) {
                return match(caller, InterceptionCause.RESTRICTED_AREA, rules);
              }
              return Optional.empty();
            });
  }

  private Optional<Match> incoming(int caller, int called, boolean group, boolean speech) {
    return inForce(called)
        .flatMap(
            rules -> {
              if (covers(rules.incoming(), group, speech)) {
                return match(called, InterceptionCause.RESTRICTED_BASIC_SERVICE, rules);
              } else if (names(rules.sources(), caller)) {
                return match(called, InterceptionCause.RESTRICTED_SOURCE, rules);
              }
              return Optional.empty();
            });
  }

  private Optional<Restrictions> inForce(int party) {
    return context
        .store()
        .restrictionsOf(party)
        .filter(Definition::active)
        .map(Definition::restrictions);
  }

  private Optional<Match> match(int party, InterceptionCause cause, Restrictions rules) {
    List<Integer> dispatchers =
        rules.dispatchers().stream().flatMap(each -> context.resolve(each).stream()).toList();
    return Optional.of(new Match(party, cause, dispatchers));
  }

  private boolean approves(int dispatcher, Match match) {
    return match.dispatchers.contains(dispatcher)
        && context.allows(dispatcher, Right.APPROVE, match.party);
  }

  private boolean names(List<Party> parties, int identity) {
    return parties.stream()
        .anyMatch(
            party ->
                party instanceof Party.Tetra tetra
                    && context.resolve(tetra.address()).equals(Optional.of(identity)));
  }

  private static boolean covers(RestrictedServices services, boolean group, boolean speech) {
    if (group) {
      return speech ? services.groupSpeech() : services.groupData();
    }
    return speech ? services.individualSpeech() : services.individualData();
  }
}
