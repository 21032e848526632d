package dev.tetragen.reference;

import static java.util.Objects.requireNonNull;

import dev.tetragen.runtime.Message;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tetra.al.Invoke1;
import tetra.al.behaviour.AuthorizationLost;
import tetra.cad.behaviour.RestrictionChanged;
import tetra.call.CallEnded;
import tetra.cmce.DRelease;
import tetra.cmce.DSetup;
import tetra.cmce.DisconnectCause;
import tetra.cmce.Downlink;
import tetra.cmce.UDisconnect;
import tetra.cmce.UFacility;
import tetra.cmce.USetup;
import tetra.combined.GroupCall;
import tetra.combined.IndividualCall;
import tetra.dl.behaviour.Occasion;
import tetra.isi.IsiPdu;
import tetra.le.Settings;
import tetra.le.behaviour.DefinitionChanged;
import tetra.ss.Mni;

/** The calls that this SwMI controls: it makes them, finds them, and wires them to the rest. */
final class Calls {
  private final SwmiContext context;
  private final SwmiLinks links;
  private final Offers offers;
  private final BiConsumer<Integer, USetup> onOwnCall;
  private final Instances<Integer, IndividualCall.State, HostedIndividualCall> individual;
  private final Instances<Integer, GroupCall.State, HostedGroupCall> groups;

  /** {@code onOwnCall} takes the set-up of a user who was being listened to until now. */
  Calls(
      SwmiContext context, SwmiLinks links, Offers offers, BiConsumer<Integer, USetup> onOwnCall) {
    this.onOwnCall = onOwnCall;
    this.context = context;
    this.links = links;
    this.offers = offers;
    individual =
        new Instances<>(
            context.agenda(), call -> call.state() == IndividualCall.State.IDLE, this::dropped);
    groups =
        new Instances<>(
            context.agenda(), call -> call.state() == GroupCall.State.IDLE, this::dropped);
  }

  void start(int caller, USetup setup) {
    OptionalInt free = context.identifiers().take();
    if (free.isEmpty()) {
      links.toUser(caller, CallPdus.refusal(DisconnectCause.CONGESTION, List.of()));
      return;
    }
    int identifier = free.getAsInt();
    boolean listening =
        CallPdus.contentOf(setup).stream()
            .map(CallPdus::valueOf)
            .anyMatch(Invoke1.class::isInstance);
    HostedCall call =
        CallPdus.isGroup(setup.basicService()) && !listening
            ? groups.get(identifier, () -> groupCall(identifier, caller, setup))
            : individual.get(identifier, () -> individualCall(identifier, caller));
    call.party(HostedCall.CALLER).deliver(setup);
  }

  /** Takes a user's PDU in a call. One from a user who has no part in it does nothing. */
  void take(int user, int identifier, Message pdu) {
    find(identifier)
        .flatMap(call -> HostedCall.seatOf(user, call.users()).map(call::party))
        .ifPresent(port -> port.deliver(pdu));
  }

  /** Ends a call whose identifier the caller does not know yet. */
  void hangUp(int caller, UDisconnect request) {
    forEach(
        call -> call.caller() == caller, call -> call.party(HostedCall.CALLER).deliver(request));
  }

  void decide(int dispatcher, int identifier, UFacility decision) {
    find(identifier)
        .flatMap(call -> deskOf(call, dispatcher).map(call::dispatcher))
        .ifPresent(port -> port.deliver(decision));
  }

  /** Returns the call in which a user is being listened to, and which their other calls pass. */
  Optional<HostedIndividualCall> listeningTo(int user) {
    return individual.all().stream()
        .filter(call -> call.overheard().equals(OptionalInt.of(user)))
        .findFirst();
  }

  boolean isOverheard(int user) {
    return all().anyMatch(call -> call.overheard().equals(OptionalInt.of(user)));
  }

  Optional<HostedGroupCall> groupCall(int identifier) {
    return groups.find(identifier);
  }

  void activationChanged(int monitoringUser, int monitored) {
    forEach(
        call -> call.started() && call.parties().contains(monitored),
        call -> offers.review(call, Occasion.ACTIVATION_IS_NEW, monitoringUser, monitored));
  }

  void lateEntryChanged(int group, Optional<Settings> settings) {
    forEach(
        call -> call.started() && call.called() == group,
        call -> {
          if (call instanceof HostedGroupCall running) {
            running.register().receive(new DefinitionChanged(settings));
          }
        });
  }

  void restrictionsChanged() {
    forEach(
        call -> call.desk().isPresent(),
        call ->
            call.restrictions()
                .deliver(
                    new RestrictionChanged(
                        call.restrictionOn(call.called(), call.service(), call.area()))));
  }

  void authorityChanged() {
    forEach(this::lacksAuthority, call -> call.authority().deliver(new AuthorizationLost()));
    restrictionsChanged();
  }

  int size() {
    return individual.size() + groups.size();
  }

  private boolean lacksAuthority(HostedCall call) {
    return call.overheard().stream()
        .anyMatch(
            user ->
                !call.listeners().stream()
                    .allMatch(listener -> context.allows(listener, Right.LISTEN, user)));
  }

  private static Optional<Integer> deskOf(HostedCall call, int dispatcher) {
    return call.desk().stream()
        .boxed()
        .filter(desk -> Objects.equals(call.desks().get(desk), dispatcher))
        .findFirst();
  }

  private Optional<HostedCall> find(int identifier) {
    return individual
        .find(identifier)
        .<HostedCall>map(call -> call)
        .or(() -> groups.find(identifier));
  }

  private Stream<HostedCall> all() {
    return Stream.concat(individual.all().stream(), groups.all().stream());
  }

  /** Each call is a task of its own, so that one which fails holds up no other. */
  private void forEach(Predicate<HostedCall> affected, Consumer<HostedCall> action) {
    for (HostedCall call : all().toList()) {
      context
          .agenda()
          .run(
              () -> {
                if (find(call.firstIdentifier()).isPresent() && affected.test(call)) {
                  action.accept(call);
                }
              });
    }
  }

  private HostedIndividualCall individualCall(int identifier, int caller) {
    HostedIndividualCall call =
        new HostedIndividualCall(context, identifier, caller, this::isOverheard);
    wire(call);
    call.others()
        .onUDisconnect(
            busy -> {
              int user = call.userAt(HostedIndividualCall.CALLED);
              context.agenda().run(() -> take(user, busy.callIdentifier(), busy));
            });
    call.others()
        .onUSetup(
            own -> {
              int user = call.userAt(HostedIndividualCall.CALLED);
              context.agenda().run(() -> onOwnCall.accept(user, own));
            });
    return call;
  }

  private HostedGroupCall groupCall(int identifier, int caller, USetup setup) {
    int group = context.own(setup.calledParty()).orElse(0);
    HostedGroupCall call = new HostedGroupCall(context, identifier, caller, group, setup);
    wire(call);
    call.onPartyBroadcast(
        (pdu, seats) -> {
          List<Integer> users = seats.stream().map(call::userAt).toList();
          if (pdu instanceof DSetup && users.stream().anyMatch(this::isOverheard)) {
            users.forEach(user -> send(call, user, (Downlink) pdu));
          } else {
            context.agenda().run(() -> links.toGroup(group, users, (Downlink) pdu));
          }
        });
    for (Mni peer : HostedGroupCall.participants(context, caller, group)) {
      context.agenda().listen(call.isi(), pdu -> links.toSwmi(peer, (IsiPdu) pdu));
    }
    return call;
  }

  /** Who is in a seat is looked up during the step: by its end they may have gone. */
  private void wire(HostedCall call) {
    for (int seat : call.seats()) {
      call.party(seat).onOutput(pdu -> send(call, call.userAt(seat), (Downlink) pdu));
    }
    for (int desk : List.of(0, 1)) {
      call.dispatcher(desk)
          .onOutput(pdu -> send(call, requireNonNull(call.desks().get(desk)), (Downlink) pdu));
    }
    context.agenda().listen(call.watch(), news -> offers.follow(call, news));
  }

  private void send(HostedCall from, int user, Downlink pdu) {
    context
        .agenda()
        .run(
            () -> {
              if (pdu instanceof DSetup setup) {
                Optional<HostedIndividualCall> listening =
                    listeningTo(user)
                        .filter(call -> call.firstIdentifier() != from.firstIdentifier());
                if (listening.isPresent()) {
                  listening.get().others().receive(setup);
                  return;
                }
              }
              links.toUser(user, pdu);
            });
  }

  /** A machine that has failed has not told of its end. */
  private void dropped(HostedCall call) {
    context
        .agenda()
        .run(
            () -> {
              if (call.isStopped()) {
                releaseParties(call);
              }
              offers.follow(call, new CallEnded());
              context.identifiers().release(call.firstIdentifier());
            });
  }

  private void releaseParties(HostedCall failed) {
    DRelease release =
        DRelease.builder()
            .callIdentifier(failed.call())
            .disconnectCause(DisconnectCause.SWMI_REQUESTED)
            .build();
    for (int user : new TreeSet<>(failed.users().values())) {
      context.agenda().run(() -> links.toUser(user, release));
    }
  }
}
