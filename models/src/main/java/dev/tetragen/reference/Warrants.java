package dev.tetragen.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tetra.dl.Delay;
import tetra.dl.behaviour.Activation;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;
import tetra.ss.CommunicationType;
import tetra.ss.SpeechService;

/** Who monitors whom: this network's own activations, and the profiles of its visitors. */
final class Warrants {
  static final Activation INACTIVE =
      new Activation(
          false,
          false,
          Delay.NO_DELAY,
          false,
          false,
          BasicServiceInformation.builder()
              .circuitModeType(CircuitModeType.SPEECH)
              .encrypted(false)
              .communicationType(CommunicationType.POINT_TO_POINT)
              .speechService(SpeechService.TETRA_CODEC)
              .build());

  private final SwmiContext context;
  private final Store visitors = new InMemoryStore();

  private final MonitoringPoints points = new MonitoringPoints();

  Warrants(SwmiContext context) {
    this.context = context;
  }

  MonitoringPoints points() {
    return points;
  }

  static boolean isActive(Activation activation) {
    return activation.speechCalls() || activation.dataCalls();
  }

  /** Returns the activations for a user or a group, by monitoring user, allowed or not. */
  Map<Integer, Activation> on(int monitored) {
    return storeOf(monitored).activationsOf(monitored);
  }

  /** Returns an activation if the authority still allows all of it. */
  Activation inForce(int monitoringUser, int monitored) {
    Activation activation = on(monitored).getOrDefault(monitoringUser, INACTIVE);
    return allows(monitoringUser, monitored, activation) ? activation : INACTIVE;
  }

  boolean allows(int monitoringUser, int monitored, Activation wanted) {
    return context.allows(monitoringUser, Right.MONITOR, monitored)
        && (!wanted.callIntrusion() || context.allows(monitoringUser, Right.INTRUDE, monitored))
        && (!wanted.forcedRelease()
            || context.allows(monitoringUser, Right.FORCE_RELEASE, monitored));
  }

  void put(int monitoringUser, int monitored, Activation activation) {
    storeOf(monitored)
        .putActivation(
            monitored, monitoringUser, Optional.of(activation).filter(Warrants::isActive));
    if (!isActive(activation)) {
      points.forget(monitoringUser, monitored);
    }
  }

  List<Integer> monitored() {
    return Stream.concat(context.store().monitored().stream(), visitors.monitored().stream())
        .toList();
  }

  private Store storeOf(int monitored) {
    return context.isOwn(monitored) ? context.store() : visitors;
  }
}
