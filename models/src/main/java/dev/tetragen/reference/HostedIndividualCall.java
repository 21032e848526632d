package dev.tetragen.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import tetra.al.Invoke1Result;
import tetra.al.Invoke2Result;
import tetra.cad.behaviour.Restriction;
import tetra.cmce.CallPriority;
import tetra.combined.IndividualCall;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;

/** An individual call, with its hooks filled in. */
final class HostedIndividualCall extends IndividualCall implements Call {
  static final int CALLED = 1;
  private static final int SECOND_LISTENER = 2;

  private final Context context;
  private final IntPredicate isOverheard;
  private int calledUser;

  HostedIndividualCall(Context context, int identifier, int caller, IntPredicate isOverheard) {
    super(context.agenda(), true, true, Map.of(CALLER, caller), identifier);
    this.context = context;
    this.isOverheard = isOverheard;
  }

  /** The call that ends ambience listening is passed on after the seats have been cleared. */
  @Override
  public int userAt(int seat) {
    if (seat != CALLED) {
      return Call.super.userAt(seat);
    }
    calledUser = users().getOrDefault(CALLED, calledUser);
    return calledUser;
  }

  @Override
  public Set<Integer> seats() {
    return Set.of(CALLER, CALLED, SECOND_LISTENER, CONSULTED);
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
    return Stream.of(CALLER, SECOND_LISTENER)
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
    Optional<Integer> user = context.resolve(listener).filter(context::isUser);
    if (user.isEmpty()) {
      return Invoke2Result.UNKNOWN_IDENTITY;
    }
    if (!context.allows(user.get(), Right.LISTEN, called())) {
      return Invoke2Result.USER_NOT_AUTHORIZED;
    }
    return new Screening(context).bars(caller(), user.get(), service())
        ? Invoke2Result.SECOND_LISTENING_PARTY_NOT_INCLUDED
        : Invoke2Result.ACCEPTED;
  }

  @Override
  protected boolean outranks(CallPriority incoming, CallPriority listening) {
    return incoming.code() > listening.code();
  }

  private Optional<Integer> ownUser(Address address) {
    return context.own(address).filter(context::isUser);
  }
}
