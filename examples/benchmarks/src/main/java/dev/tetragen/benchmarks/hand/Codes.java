package dev.tetragen.benchmarks.hand;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tetra.cmce.*;
import tetra.dl.CallStage;
import tetra.dl.MonitoredInGroup;
import tetra.le.BasicServiceType;
import tetra.le.CallBehaviour;
import tetra.le.RepetitionRate;
import tetra.ss.*;

/** Each enum's values, by their number on the wire. */
final class Codes {
  static final CallStage[] STAGE = CallStage.values();
  static final CircuitModeType[] MODE = CircuitModeType.values();
  static final CommunicationType[] COMMUNICATION = CommunicationType.values();
  static final SlotsPerFrame[] SLOTS = SlotsPerFrame.values();
  static final RepetitionRate[] RATE = RepetitionRate.values();
  static final SimplexDuplex[] DUPLEX = SimplexDuplex.values();
  static final TransmissionGrant[] GRANT = TransmissionGrant.values();
  static final TransmissionRequestPermission[] PERMISSION = TransmissionRequestPermission.values();
  static final CallPriority[] PRIORITY = CallPriority.values();
  static final MonitoredInGroup[] IN_GROUP = all(2, MonitoredInGroup::of, MonitoredInGroup[]::new);
  static final SpeechService[] SPEECH = all(2, SpeechService::of, SpeechService[]::new);
  static final CallBehaviour[] BEHAVIOUR = all(2, CallBehaviour::of, CallBehaviour[]::new);
  static final BasicServiceType[] SERVICE = all(2, BasicServiceType::of, BasicServiceType[]::new);
  static final CallTimeout[] TIMEOUT = all(4, CallTimeout::of, CallTimeout[]::new);
  static final DisconnectCause[] CAUSE = all(5, DisconnectCause::of, DisconnectCause[]::new);
  static final NotificationIndicator[] NOTIFICATION =
      all(6, NotificationIndicator::of, NotificationIndicator[]::new);

  private Codes() {}

  private static <T> T[] all(int width, IntFunction<T> value, IntFunction<T[]> array) {
    return IntStream.range(0, 1 << width).mapToObj(value).toArray(array);
  }
}
