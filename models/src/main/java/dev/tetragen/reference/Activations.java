package dev.tetragen.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import tetra.cmce.UFacility;
import tetra.dl.Activate;
import tetra.dl.ActivationChange;
import tetra.dl.ActivationRequest;
import tetra.dl.Delay;
import tetra.dl.behaviour.Activation;
import tetra.dl.behaviour.DlHomeSwmi;
import tetra.dl.behaviour.DlVisitedSwmi;
import tetra.dl.behaviour.Unanswered;
import tetra.dl.behaviour.UserMoved;
import tetra.facility.SsPdu;
import tetra.isi.IsiPdu;
import tetra.isi.IsiProfileUpdate;
import tetra.isi.IsiProfileUpdateAck;
import tetra.requests.Access;
import tetra.ss.Address;
import tetra.ss.Identity;
import tetra.ss.Mni;

/** Serves the activations of DL, at home and for visitors. */
final class Activations {
  private static final ActivationRequest SWITCH_OFF =
      new ActivationRequest(
          ActivationChange.DEACTIVATE, ActivationChange.DEACTIVATE, Delay.NO_DELAY, false, false);

  private record Pair(int monitoringUser, int monitored) {}

  private final SwmiContext context;
  private final SwmiLinks links;
  private final Warrants warrants;
  private final Calls calls;
  private final Instances<Pair, DlHomeSwmi.State, DlHomeSwmi> homes;
  private final Map<Pair, Integer> pointsAbroad = new HashMap<>();
  private int profilesSent;

  Activations(SwmiContext context, SwmiLinks links, Warrants warrants, Calls calls) {
    this.context = context;
    this.links = links;
    this.warrants = warrants;
    this.calls = calls;
    homes = new Instances<>(context.agenda(), DlHomeSwmi.State.IDLE);
  }

  /** Takes ACTIVATE or INTERROGATE. */
  void serve(int user, Address monitored, UFacility request) {
    home(new Pair(user, context.own(monitored).orElse(0))).air().receive(request);
  }

  /** An offer for a visitor that gets no reply changes nothing: the activation is their home's. */
  void unanswered(int monitoringUser, int monitored) {
    if (context.isOwn(monitored)) {
      home(new Pair(monitoringUser, monitored)).swmi().receive(new Unanswered());
    }
  }

  void moved(int user) {
    Set<Integer> monitoring = new TreeSet<>(warrants.on(user).keySet());
    if (context.isOwn(user)) {
      homes.all().stream()
          .filter(home -> home.monitoredUser() == user)
          .forEach(home -> monitoring.add(home.monitoringUser()));
      UserMoved move = new UserMoved(visitedBy(user));
      if (move.visited().isEmpty()) {
        pointsAbroad.keySet().removeIf(pair -> pair.monitored == user);
      }
      monitoring.forEach(each -> home(new Pair(each, user)).swmi().receive(move));
    } else if (!context.isHere(user)) {
      monitoring.forEach(each -> change(new Pair(each, user), Warrants.INACTIVE));
    }
  }

  /** Switches off what is no longer allowed. At home the user is told, and so is a visited SwMI. */
  void authorityChanged() {
    for (int monitored : warrants.monitored()) {
      for (int user : warrants.on(monitored).keySet()) {
        context.agenda().run(() -> withdrawUnlessAllowed(new Pair(user, monitored)));
      }
    }
  }

  void take(Mni peer, IsiProfileUpdate update) {
    Pair pair = new Pair(ssiOf(update.profile().monitoringUser()), update.user());
    DlVisitedSwmi visited =
        new DlVisitedSwmi(context.agenda()) {
          @Override
          protected boolean supports(Activation wanted) {
            return context.isHere(pair.monitored)
                && warrants.allows(pair.monitoringUser, pair.monitored, wanted);
          }

          @Override
          protected int pointAfterMigration(int before) {
            return warrants.points().forProfile(pair.monitoringUser, pair.monitored);
          }
        };
    visited.swmi().onActivationChanged(news -> change(pair, news.activation()));
    context.agenda().listen(visited.isi(), ack -> links.toSwmi(peer, (IsiPdu) ack));
    visited.isi().receive(update);
  }

  void take(Mni peer, IsiProfileUpdateAck ack) {
    homes
        .find(new Pair(ssiOf(ack.ack().monitoringUser()), ack.user()))
        .filter(home -> home.visited().equals(Optional.of(peer)))
        .ifPresent(home -> home.isi().receive(ack));
  }

  int size() {
    return homes.size();
  }

  private void withdrawUnlessAllowed(Pair pair) {
    Activation activation = warrants.on(pair.monitored).get(pair.monitoringUser);
    if (activation == null || warrants.allows(pair.monitoringUser, pair.monitored, activation)) {
      return;
    }
    if (context.isOwn(pair.monitored)) {
      // The request may have to wait behind another, but listening ends now.
      calls.activationChanged(pair.monitoringUser, pair.monitored);
      Activate off =
          new Activate(new Address.Local(pair.monitored), activation.basicService(), SWITCH_OFF);
      home(pair).air().receive(CallPdus.uplink(new SsPdu.DlPdu(off)));
    } else {
      change(pair, Warrants.INACTIVE);
    }
  }

  private void change(Pair pair, Activation activation) {
    warrants.put(pair.monitoringUser, pair.monitored, activation);
    if (!Warrants.isActive(activation)) {
      pointsAbroad.remove(pair);
    }
    calls.activationChanged(pair.monitoringUser, pair.monitored);
  }

  private Optional<Mni> visitedBy(int user) {
    return context.directory().locationOf(user).filter(where -> !where.equals(context.network()));
  }

  private DlHomeSwmi home(Pair pair) {
    return homes.get(pair, () -> newHome(pair));
  }

  /** Invoke identifiers go on from the count of all profiles, so a late ACK fits no new machine. */
  private DlHomeSwmi newHome(Pair pair) {
    int user = pair.monitoringUser;
    Activation stored = warrants.on(pair.monitored).getOrDefault(user, Warrants.INACTIVE);
    Optional<Mni> visited = visitedBy(pair.monitored);
    DlHomeSwmi home =
        new DlHomeSwmi(
            context.agenda(), true, true, user, pair.monitored, stored, visited, profilesSent) {
          @Override
          protected Access access(Address monitored) {
            return context.access(user, context.own(monitored), Right.MONITOR);
          }

          @Override
          protected boolean mayMonitor(Activation wanted) {
            return warrants.allows(user, pair.monitored, wanted);
          }

          @Override
          protected boolean permanent() {
            return context.allows(user, Right.MONITOR_PERMANENTLY, pair.monitored);
          }

          @Override
          protected int pointBeforeMigration() {
            Integer abroad = pointsAbroad.get(pair);
            return abroad != null ? abroad : warrants.points().forProfile(user, pair.monitored);
          }
        };
    links.connect(home.air(), user);
    home.swmi().onActivationChanged(news -> change(pair, news.activation()));
    home.swmi().onPointMoved(news -> pointsAbroad.put(pair, news.monitoringPointSsi()));
    home.isi()
        .onIsiProfileUpdate(
            update -> {
              profilesSent = (profilesSent + 1) & 0xFFFF;
              Mni peer = home.visited().orElseThrow();
              context.agenda().run(() -> links.toSwmi(peer, update));
            });
    return home;
  }

  private static int ssiOf(Identity identity) {
    return identity instanceof Identity.Full full ? full.ssi() : ((Identity.Local) identity).ssi();
  }
}
