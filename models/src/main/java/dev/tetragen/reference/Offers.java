package dev.tetragen.reference;

import dev.tetragen.runtime.Message;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import tetra.call.CallStarted;
import tetra.call.ServiceChanged;
import tetra.call.TalkerChanged;
import tetra.dl.MonitoredInGroup;
import tetra.dl.behaviour.Activation;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.DlControllingSwmi;
import tetra.dl.behaviour.Occasion;
import tetra.dl.behaviour.Presence;
import tetra.dl.behaviour.Review;

/** The calls that are on offer to monitoring users, or being monitored. */
final class Offers {
  private static final int LAST_POINT = 0xFFFFFE;

  private record Key(int call, int monitoringUser) {}

  private final Context context;
  private final Links links;
  private final Warrants warrants;
  private final BiConsumer<Integer, Integer> onUnanswered;
  private final Instances<Key, DlControllingSwmi.State, Offer> offers;
  private final Map<Integer, TalkerChanged> turns = new HashMap<>();
  private int lastPoint;

  /** {@code onUnanswered} takes a monitoring and a monitored user. */
  Offers(
      Context context, Links links, Warrants warrants, BiConsumer<Integer, Integer> onUnanswered) {
    this.context = context;
    this.links = links;
    this.warrants = warrants;
    this.onUnanswered = onUnanswered;
    offers =
        new Instances<>(
            context.agenda(),
            offer -> offer.state() == DlControllingSwmi.State.IDLE,
            this::dropped);
  }

  /** Takes what call control tells of a call. */
  void follow(Call call, Message news) {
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
    } else {
      turns.remove(identifier);
    }
    offers.all().stream()
        .filter(offer -> offer.key.call == identifier)
        .forEach(offer -> offer.calls().deliver(news));
  }

  /** Looks at a call again, for the sake of one of its parties. */
  void review(Call call, Occasion occasion, int monitoringUser, int monitored) {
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
    review(offers.get(key, () -> newOffer(call, key, leg.getAsInt())), review);
  }

  /** An offer that opens during a turn must learn of it, above all of a hidden one. */
  private void review(Offer offer, Review review) {
    boolean opens = offer.state() == DlControllingSwmi.State.IDLE;
    offer.calls().receive(review);
    TalkerChanged turn = turns.get(offer.key.call);
    if (opens && turn != null) {
      offer.calls().receive(turn);
    }
  }

  /** Takes a monitoring user's PDU about a call. With no such offer, an idle machine refuses it. */
  void take(int user, int reference, Message pdu) {
    Key key = new Key(reference, user);
    offers.find(key).orElseGet(() -> new Offer(key, Identifiers.NO_CALL)).air().deliver(pdu);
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

  private MonitoredInGroup inGroup(Call call, int monitoringUser) {
    if (!Carriers.isGroup(call.service())) {
      return MonitoredInGroup.NOT_GROUP_CALL;
    }
    long monitored =
        call.parties().stream()
            .map(party -> warrants.inForce(monitoringUser, party))
            .filter(activation -> Carriers.isGroup(activation.basicService()))
            .count();
    return monitored > 1 ? MonitoredInGroup.MULTIPLE : MonitoredInGroup.SINGLE;
  }

  private Offer newOffer(Call call, Key key, int leg) {
    lastPoint = lastPoint % LAST_POINT + 1;
    Offer offer = new Offer(key, leg);
    Agenda agenda = context.agenda();
    agenda.listen(offer.calls(), call.watch()::deliver);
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

  private final class Offer extends DlControllingSwmi {
    private final Key key;

    Offer(Key key, int leg) {
      super(context.agenda(), true, true, context.network(), lastPoint, leg);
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
