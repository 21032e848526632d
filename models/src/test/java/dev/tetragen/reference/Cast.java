package dev.tetragen.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tetra.call.SetupRequest;
import tetra.cmce.CallPriority;
import tetra.ss.Address;
import tetra.ss.AddressSet;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;
import tetra.ss.CommunicationType;
import tetra.ss.Mni;
import tetra.ss.SlotsPerFrame;
import tetra.ss.SpeechService;

/** The networks, users and groups of the tests, and the values that they keep using. */
final class Cast {
  static final Mni HOME = new Mni(901, 1);
  static final Mni AWAY = new Mni(901, 2);

  static final int OFFICER = 10;
  static final int DEPUTY = 11;
  static final int SUBJECT = 100;
  static final int FRIEND = 201;
  static final int RIVAL = 202;
  static final int STRANGER = 300;
  static final int TEAM = 500;
  static final int NOBODY = 999;

  static final Map<Integer, String> NAMES =
      new TreeMap<>(
          Map.of(
              OFFICER,
              "officer",
              DEPUTY,
              "deputy",
              SUBJECT,
              "subject",
              FRIEND,
              "friend",
              RIVAL,
              "rival",
              STRANGER,
              "stranger"));

  static final BasicServiceInformation SPEECH = speech(CommunicationType.POINT_TO_POINT, false);
  static final BasicServiceInformation SECRET = speech(CommunicationType.POINT_TO_POINT, true);
  static final BasicServiceInformation GROUP = speech(CommunicationType.POINT_TO_MULTIPOINT, false);
  static final BasicServiceInformation POLLED =
      speech(CommunicationType.POINT_TO_MULTIPOINT_ACKNOWLEDGED, false);
  static final BasicServiceInformation DATA =
      BasicServiceInformation.builder()
          .circuitModeType(CircuitModeType.UNPROTECTED)
          .encrypted(false)
          .communicationType(CommunicationType.POINT_TO_POINT)
          .slotsPerFrame(SlotsPerFrame.ONE)
          .build();

  private Cast() {}

  static Address local(int ssi) {
    return new Address.Local(ssi);
  }

  static AddressSet list(int... ssis) {
    return new AddressSet(ssis.length, Arrays.stream(ssis).mapToObj(Cast::local).toList());
  }

  static AddressSet range(int first, int last) {
    return new AddressSet(15, List.of(local(first), local(last)));
  }

  static SetupRequest dial(int called, BasicServiceInformation service) {
    return new SetupRequest(local(called), service, CallPriority.PRIORITY1);
  }

  private static BasicServiceInformation speech(CommunicationType type, boolean encrypted) {
    return BasicServiceInformation.builder()
        .circuitModeType(CircuitModeType.SPEECH)
        .encrypted(encrypted)
        .communicationType(type)
        .speechService(SpeechService.TETRA_CODEC)
        .build();
  }
}
