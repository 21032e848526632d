package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.DATA;
import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.POLLED;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SECRET;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.list;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Monitoring.activation;
import static dev.tetragen.reference.Monitoring.deactivation;
import static dev.tetragen.reference.Monitoring.decline;
import static dev.tetragen.reference.Monitoring.force;
import static dev.tetragen.reference.Monitoring.join;

import dev.tetragen.runtime.Message;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke2Request;
import tetra.al.primitives.Invoke3Request;
import tetra.al.primitives.StopListeningRequest;
import tetra.cad.RejectionCause;
import tetra.cad.primitives.AcceptResponse;
import tetra.cad.primitives.DeactivateRequest;
import tetra.cad.primitives.DivertResponse;
import tetra.cad.primitives.RejectResponse;
import tetra.cad.primitives.RequestIndication;
import tetra.call.AnswerRequest;
import tetra.call.ChangeRequest;
import tetra.call.ConnectIndication;
import tetra.call.HangUpRequest;
import tetra.call.SetupIndication;
import tetra.call.SetupRequest;
import tetra.call.TalkEndRequest;
import tetra.call.TalkRequest;
import tetra.cmce.CallPriority;
import tetra.dl.Delay;
import tetra.dl.IntrusionMode;
import tetra.dl.NoOrNever;
import tetra.dl.primitives.AddOnRequest;
import tetra.dl.primitives.CallIntrusionRequest;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.MonitorConfirm;
import tetra.dl.primitives.TemporaryLeaveRequest;
import tetra.le.BasicServiceType;
import tetra.le.CallBehaviour;
import tetra.le.LeDefinition;
import tetra.le.RepetitionRate;
import tetra.le.Settings;
import tetra.le.primitives.AcknowledgeLeIndication;
import tetra.le.primitives.AcknowledgeLeResponse;
import tetra.le.primitives.BroadcastLeIndication;
import tetra.le.primitives.PagingLeIndication;
import tetra.le.primitives.PagingLeResponse;
import tetra.ss.TxDemandPriority;

/**
 * Users who act at random and answer late. The officer listens to the subject and the friend, and
 * the deputy approves the rival's calls.
 */
final class Crowd {
  private final World world;
  private final Random random;
  private final List<User> users;
  private InformIndication offer;

  Crowd(World world, Random random) {
    this.world = world;
    this.random = random;
    users = List.copyOf(world.users.values());
    for (int watched : List.of(SUBJECT, FRIEND)) {
      world.allow(
          OFFICER, watched, Right.MONITOR, Right.INTRUDE, Right.FORCE_RELEASE, Right.LISTEN);
      world.allow(DEPUTY, watched, Right.LISTEN);
    }
    world.allow(DEPUTY, TEAM, Right.DEFINE_LATE_ENTRY);
    world.allow(DEPUTY, RIVAL, Right.RESTRICT, Right.APPROVE);
    users.forEach(user -> user.onShown = shown -> react(user, shown));
  }

  void act() {
    User user = any(users);
    int watched = any(List.of(SUBJECT, FRIEND));
    switch (random.nextInt(20)) {
      case 0, 1 -> now(world.officer, new Invoke1Request(local(watched)));
      case 2, 3 -> now(user, dial(TEAM, any(List.of(GROUP, POLLED))));
      case 4 ->
          now(
              world.officer,
              random.nextInt(4) == 0
                  ? deactivation(watched)
                  : activation(
                      watched,
                      any(List.of(SPEECH, SPEECH, GROUP)),
                      any(List.of(Delay.values())),
                      true));
      case 5 -> manage();
      case 6 -> disturb(watched);
      case 7 -> now(user, new ChangeRequest(any(List.of(SPEECH, SECRET, DATA))));
      case 8, 9 -> now(user, new HangUpRequest());
      default ->
          now(
              user,
              new SetupRequest(
                  local(any(users).ssi),
                  any(List.of(SPEECH, SPEECH, SPEECH, DATA)),
                  any(List.of(CallPriority.PRIORITY1, CallPriority.PRIORITY2))));
    }
  }

  private void manage() {
    Settings settings =
        new Settings(
            true, CallBehaviour.ALL_SITES, BasicServiceType.ALL_CALLS, RepetitionRate.HIGH);
    now(
        world.deputy,
        switch (random.nextInt(8)) {
          case 0 -> new DeactivateRequest(list(RIVAL));
          case 1 -> new tetra.le.primitives.DefineRequest(list(TEAM), new LeDefinition.Removed());
          case 2, 3, 4 ->
              new tetra.le.primitives.DefineRequest(list(TEAM), new LeDefinition.Defined(settings));
          default -> Restricting.restrict(RIVAL, Restricting.callsOut(DEPUTY));
        });
  }

  private void disturb(int watched) {
    switch (random.nextInt(4)) {
      case 0 -> world.move(any(users).ssi, random.nextInt(3) == 0 ? AWAY : HOME);
      case 1 -> world.channelsFree = random.nextInt(3) > 0;
      case 2 -> any(users).allowsListening = random.nextInt(5) > 0;
      default -> {
        Right right = any(List.of(Right.MONITOR, Right.LISTEN, Right.INTRUDE));
        world.forbid(OFFICER, watched, right);
        later(10_000, () -> world.allow(OFFICER, watched, right));
      }
    }
  }

  private void react(User user, Message shown) {
    if (shown instanceof SetupIndication || shown instanceof BroadcastLeIndication) {
      soon(user, random.nextInt(8) == 0 ? new HangUpRequest() : new AnswerRequest());
    } else if (shown instanceof ConnectIndication connected) {
      duringCall(user, connected.callIdentifier());
    } else if (shown instanceof AcknowledgeLeIndication late) {
      soon(user, new AcknowledgeLeResponse(late.callIdentifier()));
    } else if (shown instanceof PagingLeIndication late) {
      soon(user, new PagingLeResponse(late.callIdentifier()));
    } else if (shown instanceof RequestIndication request) {
      int call = request.callIdentifier();
      Message accept = new AcceptResponse(call);
      soon(
          user,
          any(
              List.of(
                  accept,
                  accept,
                  new DivertResponse(call),
                  new RejectResponse(call, RejectionCause.UNDEFINED))));
      later(3000, () -> now(user, accept));
    } else if (shown instanceof InformIndication news) {
      offer = news;
      soon(
          user,
          random.nextInt(4) > 0
              ? join(news)
              : decline(news, any(List.of(NoOrNever.NO, NoOrNever.NEVER))));
    } else if (shown instanceof MonitorConfirm) {
      soon(
          user,
          any(
              List.of(
                  force(offer),
                  new AddOnRequest(offer.callReference()),
                  new CallIntrusionRequest(
                      offer.callReference(),
                      offer.monitoringPoint(),
                      any(List.of(IntrusionMode.values()))),
                  new TemporaryLeaveRequest(
                      offer.monitoringPoint(), offer.callReference(), random.nextBoolean()))));
    }
  }

  private void duringCall(User user, int call) {
    switch (random.nextInt(6)) {
      case 0 -> {
        soon(user, new TalkRequest());
        later(3000, () -> now(user, new TalkEndRequest()));
      }
      case 1, 2 -> soon(user, new Invoke3Request(local(SUBJECT), TxDemandPriority.LOW, false));
      case 3 -> soon(user, new Invoke2Request(local(DEPUTY)));
      case 4 -> soon(user, new StopListeningRequest(local(SUBJECT)));
      default -> later(3000, () -> world.home.channelLost(call));
    }
    later(6000, () -> now(user, new HangUpRequest()));
  }

  private static void now(User user, Message request) {
    user.terminal.request(request);
    user.shown();
    user.impossible.clear();
    user.notes.clear();
    user.dropped.clear();
  }

  private void soon(User user, Message request) {
    later(1000, () -> now(user, request));
  }

  private void later(int mostMillis, Runnable action) {
    world.clock.schedule(Duration.ofMillis(random.nextInt(mostMillis)), action);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
