package dev.tetragen.reference;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Port;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import tetra.al.behaviour.AlMonitoredCall;
import tetra.call.CallEnded;
import tetra.call.CallStarted;
import tetra.call.ServiceChanged;
import tetra.call.TalkerChanged;
import tetra.dl.MonitoredInGroup;
import tetra.dl.behaviour.Activation;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.Occasion;
import tetra.dl.behaviour.Presence;
import tetra.dl.behaviour.Review;

/** The calls that are on offer to monitoring users, or being monitored. */
final class Offers {
  private record Key(int call, int monitoringUser) {}

  private final SwmiContext context;
  private final SwmiLinks links;
  private final Warrants warrants;
  private final BiConsumer<Integer, Integer> onUnanswered;
  private final Instances<Key, AlMonitoredCall.State, Offer> offers;
  private final Map<Integer, TalkerChanged> turns = new HashMap<>();

  /** {@code onUnanswered} takes a monitoring and a monitored user. */
  Offers(
      SwmiContext context,
      SwmiLinks links,
      Warrants warrants,
      BiConsumer<Integer, Integer> onUnanswered) {
    this.context = context;
    this.links = links;
    this.warrants = warrants;
    this.onUnanswered = onUnanswered;
    offers =
        new Instances<>(
            context.agenda(), offer -> offer.state() == AlMonitoredCall.State.IDLE, this::dropped);
  }

  /** Takes what call control tells of a call. */
  void follow(HostedCall call, Message news) {
    int identifier = call.firstIdentifier();
    if (news instanceof CallStarted || news instanceof ServiceChanged) {
      Occasion occasion =
          news instanceof CallStarted ? Occasion.CALL_IS_NEW : Occasion.SERVICE_IS_NEW;
      for (int party : call.parties()) {
        warrants.on(party).keySet().forEach(user -> review(call, occasion, user, party));
      }
      return;
    }
    if (news instanceof TalkerChanged turn) {
      turns.put(identifier, turn);
    } else if (news instanceof CallEnded) {
      turns.remove(identifier);
    }
    offers.all().stream()
        .filter(offer -> offer.key.call == identifier)
        .forEach(offer -> offer.calls().deliver(news));
  }

  /** Looks at a call again, for the sake of one of its parties. */
  void review(HostedCall call, Occasion occasion, int monitoringUser, int monitored) {
    Key key = new Key(call.firstIdentifier(), monitoringUser);
    Activation activation = warrants.inForce(monitoringUser, monitored);
    Optional<Offer> known = offers.find(key);
    if (!call.started() || (known.isEmpty() && !Warrants.isActive(activation))) {
      return;
    }
    Review review =
        new Review(
            occasion,
            key.call,
            monitored,
            inGroup(call, monitoringUser),
            monitored == call.called() ? call.caller() : call.called(),
            call.service(),
            activation);
    if (known.isPresent()) {
      review(known.get(), review);
      return;
    }
    OptionalInt leg = context.identifiers().take();
    if (leg.isEmpty()) {
      context
          .infrastructure()
          .dropped("call " + key.call + " is not offered: no identifier is free");
      return;
    }
    int point = warrants.points().forNextCall(monitoringUser, monitored);
    review(offers.get(key, () -> newOffer(call, key, point, leg.getAsInt())), review);
  }

  /** An offer that opens during a turn must learn of it, above all of a hidden one. */
  private void review(Offer offer, Review review) {
    boolean opens = offer.state() == AlMonitoredCall.State.IDLE;
    offer.calls().receive(review);
    if (offer.covered().contains(review.monitoredUser())) {
      int point = offer.offer().orElseThrow().monitoringPoint().ssi();
      warrants.points().offered(offer.key.monitoringUser, review.monitoredUser(), point);
    }
    TalkerChanged turn = turns.get(offer.key.call);
    if (opens && turn != null) {
      offer.calls().receive(turn);
    }
  }

  /** Takes a monitoring user's PDU about a call. With no such offer, an idle machine refuses it. */
  void take(int user, int reference, Message pdu) {
    Key key = new Key(reference, user);
    Port air = offers.find(key).orElseGet(() -> new Offer(key, 0, CallIdentifiers.NO_CALL)).air();
    if (air.takes(pdu)) {
      air.deliver(pdu);
    }
  }

  /** Returns the reference of the call that a user listens to by the leg with that identifier. */
  Optional<Integer> referenceOfLeg(int user, int identifier) {
    return offers.all().stream()
        .filter(offer -> offer.leg() == identifier && offer.key.monitoringUser == user)
        .map(offer -> offer.key.call)
        .findFirst();
  }

  int size() {
    return offers.size() + turns.size();
  }

  private MonitoredInGroup inGroup(HostedCall call, int monitoringUser) {
    if (!CallPdus.isGroup(call.service())) {
      return MonitoredInGroup.NOT_GROUP_CALL;
    }
    long monitored =
        call.parties().stream()
            .map(party -> warrants.inForce(monitoringUser, party))
            .filter(activation -> CallPdus.isGroup(activation.basicService()))
            .count();
    return monitored > 1 ? MonitoredInGroup.MULTIPLE : MonitoredInGroup.SINGLE;
  }

  private Offer newOffer(HostedCall call, Key key, int point, int leg) {
    Offer offer = new Offer(key, point, leg);
    Agenda agenda = context.agenda();
    // Only a group call takes what is about a speech item.
    agenda.listen(
        offer.calls(),
        order -> {
          if (call.watch().takes(order)) {
            call.watch().deliver(order);
          }
        });
    offer.swmi().onBridge(bridge -> agenda.run(() -> switchSpeech(key, bridge)));
    offer
        .swmi()
        .onUnanswered(
            silence ->
                offer
                    .covered()
                    .forEach(
                        user -> agenda.run(() -> onUnanswered.accept(key.monitoringUser, user))));
    return offer;
  }

  private void switchSpeech(Key key, Bridge bridge) {
    context.infrastructure().bridge(key.call, key.monitoringUser, bridge);
  }

  private void dropped(Offer offer) {
    context.identifiers().release(offer.leg());
    if (offer.isStopped()) {
      context.agenda().run(() -> switchSpeech(offer.key, new Bridge(Presence.OUT, false)));
    }
  }

  private final class Offer extends AlMonitoredCall {
    private final Key key;

    Offer(Key key, int point, int leg) {
      super(context.agenda(), true, true, context.network(), point, leg, key.monitoringUser);
      this.key = key;
      links.connect(air(), key.monitoringUser);
    }

    @Override
    protected boolean authorized() {
      return covered().stream()
          .allMatch(user -> Warrants.isActive(warrants.inForce(key.monitoringUser, user)));
    }
  }
}
