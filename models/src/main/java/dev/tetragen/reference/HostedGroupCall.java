package dev.tetragen.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import tetra.cad.behaviour.Restriction;
import tetra.cmce.CallPriority;
import tetra.cmce.USetup;
import tetra.combined.GroupCall;
import tetra.le.Settings;
import tetra.requests.Access;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.Mni;

/** A group call in the group's home SwMI, with its hooks filled in. */
final class HostedGroupCall extends GroupCall implements HostedCall {
  private final SwmiContext context;

  HostedGroupCall(SwmiContext context, int identifier, int caller, int group, USetup setup) {
    super(context.agenda(), true, true, seating(context, caller, group, setup), identifier);
    this.context = context;
  }

  /** Returns the other networks that members of a group are in. */
  static List<Mni> participants(SwmiContext context, int caller, int group) {
    return context.directory().membersOf(group).stream()
        .filter(member -> member != caller)
        .flatMap(member -> context.directory().locationOf(member).stream())
        .filter(network -> !network.equals(context.network()))
        .distinct()
        .toList();
  }

  private static Map<Integer, Integer> seating(
      SwmiContext context, int caller, int group, USetup setup) {
    boolean bypass = context.bypassing().contains(setup.callPriority());
    Map<Integer, Integer> seats = context.seatMembers(group, caller, setup.basicService(), bypass);
    seats.put(CALLER, caller);
    return seats;
  }

  @Override
  public Set<Integer> seats() {
    Set<Integer> seats = new TreeSet<>(members().keySet());
    seats.add(CONSULTED);
    return seats;
  }

  @Override
  public Set<Integer> parties() {
    Set<Integer> parties = new TreeSet<>(context.directory().membersOf(called()));
    parties.addAll(List.of(caller(), called()));
    return parties;
  }

  @Override
  public OptionalInt overheard() {
    return servedUser().isPresent()
        ? OptionalInt.of(userAt(talker().orElseThrow()))
        : OptionalInt.empty();
  }

  @Override
  public List<Integer> listeners() {
    return servedUser().stream().boxed().toList();
  }

  @Override
  protected boolean reachable(Address calledParty, BasicServiceInformation basicService) {
    return context
        .own(calledParty)
        .map(context.directory()::membersOf)
        .filter(members -> !members.isEmpty() && members.size() <= SwmiContext.MOST_MEMBERS)
        .isPresent();
  }

  @Override
  public Optional<Restriction> restrictionOn(
      int called, BasicServiceInformation basicService, int area) {
    return new Screening(context).restrictionOn(caller(), called, basicService, area, false);
  }

  @Override
  protected Access mayOverhear(int listener, Address affectedUser) {
    return context.access(listener, context.resolve(affectedUser), Right.LISTEN);
  }

  @Override
  protected boolean allocateChannel() {
    return context.infrastructure().allocateChannel(firstIdentifier());
  }

  @Override
  protected boolean bypasses(CallPriority callPriority) {
    return context.bypassing().contains(callPriority);
  }

  @Override
  protected boolean foundMembers() {
    return context.infrastructure().foundMembers(called());
  }

  @Override
  protected Optional<Settings> otherDefinitionOf(int group) {
    return context.store().otherLateEntryOf(group);
  }

  @Override
  protected Optional<Settings> definitionOf(int group) {
    return context.store().lateEntryOf(group);
  }
}
