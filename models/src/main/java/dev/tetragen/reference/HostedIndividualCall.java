package dev.tetragen.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tetra.al.Invoke1Result;
import tetra.al.Invoke2Result;
import tetra.cad.behaviour.Restriction;
import tetra.cmce.CallPriority;
import tetra.combined.IndividualCall;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CommunicationType;

/** An individual call, with its hooks filled in. */
final class HostedIndividualCall extends IndividualCall implements HostedCall {
  static final int CALLED = 1;
  private static final int SECOND_LISTENER = 2;
  private static final int FIRST_MEMBER = 3;
  private static final Set<Integer> SEATS =
      IntStream.rangeClosed(CALLER, CONSULTED).boxed().collect(Collectors.toUnmodifiableSet());

  private final SwmiContext context;
  private final IntPredicate isOverheard;
  private int calledUser;

  HostedIndividualCall(SwmiContext context, int identifier, int caller, IntPredicate isOverheard) {
    super(context.agenda(), true, true, Map.of(CALLER, caller), identifier);
    this.context = context;
    this.isOverheard = isOverheard;
  }

  /** The call that ends ambience listening is passed on after the seats have been cleared. */
  @Override
  public int userAt(int seat) {
    if (seat != CALLED) {
      return HostedCall.super.userAt(seat);
    }
    calledUser = users().getOrDefault(CALLED, calledUser);
    return calledUser;
  }

  @Override
  public Set<Integer> seats() {
    return SEATS;
  }

  @Override
  public Set<Integer> parties() {
    return new TreeSet<>(List.of(caller(), called()));
  }

  @Override
  public OptionalInt overheard() {
    return ambience() && users().containsKey(CALLED)
        ? OptionalInt.of(called())
        : OptionalInt.empty();
  }

  @Override
  public List<Integer> listeners() {
    return Stream.concat(Stream.of(CALLER, SECOND_LISTENER), audience().keySet().stream())
        .filter(users()::containsKey)
        .map(this::userAt)
        .toList();
  }

  @Override
  protected boolean reachable(Address calledParty, BasicServiceInformation basicService) {
    return ownUser(calledParty).filter(user -> user != caller()).isPresent();
  }

  @Override
  public Optional<Restriction> restrictionOn(
      int called, BasicServiceInformation basicService, int area) {
    return new Screening(context).restrictionOn(caller(), called, basicService, area, ambience());
  }

  /** No priority opens a microphone past a dispatcher. */
  @Override
  protected boolean bypasses(CallPriority callPriority) {
    return !ambience() && context.bypassing().contains(callPriority);
  }

  @Override
  protected Invoke1Result mayListen(Address affectedUser) {
    Optional<Integer> user = ownUser(affectedUser);
    if (user.isEmpty()) {
      return Invoke1Result.UNKNOWN_IDENTITY;
    } else if (!context.allows(caller(), Right.LISTEN, user.get())) {
      return Invoke1Result.USER_NOT_AUTHORIZED;
    } else if (user.get() == caller()) {
      return Invoke1Result.INVALID_PARAMETERS;
    }
    return isOverheard.test(user.get()) ? Invoke1Result.AFFECTED_USER_BUSY : Invoke1Result.ACCEPTED;
  }

  @Override
  protected Invoke2Result mayInclude(Address listener) {
    List<Integer> users = usersOf(listener);
    if (users.isEmpty()) {
      return Invoke2Result.UNKNOWN_IDENTITY;
    } else if (!users.stream().allMatch(user -> context.allows(user, Right.LISTEN, called()))) {
      return Invoke2Result.USER_NOT_AUTHORIZED;
    }
    int callable = callable(listener).size();
    return callable == 0 || callable > CONSULTED - FIRST_MEMBER || bars(listener)
        ? Invoke2Result.SECOND_LISTENING_PARTY_NOT_INCLUDED
        : Invoke2Result.ACCEPTED;
  }

  @Override
  protected Map<Integer, Integer> audienceOf(Address listener) {
    Map<Integer, Integer> seats = new TreeMap<>();
    if (context.resolve(listener).filter(context::isGroup).isPresent()) {
      callable(listener).forEach(member -> seats.put(FIRST_MEMBER + seats.size(), member));
    }
    return seats;
  }

  @Override
  protected boolean belongsTo(int user, Address group) {
    return usersOf(group).contains(user);
  }

  @Override
  protected boolean outranks(CallPriority incoming, CallPriority listening) {
    return incoming.code() > listening.code();
  }

  private Optional<Integer> ownUser(Address address) {
    return context.own(address).filter(context::isUser);
  }

  /** Returns the user that an address names, or the members of the group. */
  private List<Integer> usersOf(Address party) {
    return context
        .resolve(party)
        .<List<Integer>>map(
            it -> context.isUser(it) ? List.of(it) : List.copyOf(context.directory().membersOf(it)))
        .orElse(List.of());
  }

  /** Returns those of them who are not in the call yet, and need no dispatcher's approval. */
  private List<Integer> callable(Address party) {
    BasicServiceInformation service = serviceFor(party);
    return usersOf(party).stream()
        .filter(user -> user != caller() && !new Screening(context).bars(caller(), user, service))
        .toList();
  }

  private boolean bars(Address party) {
    return context
        .resolve(party)
        .filter(it -> new Screening(context).bars(caller(), it, serviceFor(party)))
        .isPresent();
  }

  private BasicServiceInformation serviceFor(Address party) {
    return context.resolve(party).filter(context::isGroup).isPresent()
        ? service().toBuilder().communicationType(CommunicationType.BROADCAST).build()
        : service();
  }
}
