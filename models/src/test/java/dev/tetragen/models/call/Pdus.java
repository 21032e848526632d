package dev.tetragen.models.call;

import tetra.cmce.CallPriority;
import tetra.cmce.CallTimeout;
import tetra.cmce.DCallProceeding;
import tetra.cmce.DConnect;
import tetra.cmce.DConnectAcknowledge;
import tetra.cmce.DInfo;
import tetra.cmce.DSetup;
import tetra.cmce.DTxContinue;
import tetra.cmce.DTxGranted;
import tetra.cmce.DTxWait;
import tetra.cmce.SetupTimeout;
import tetra.cmce.TransmissionRequestPermission;
import tetra.ss.BasicServiceInformation;
import tetra.ss.SimplexDuplex;
import tetra.ss.TransmissionGrant;

/** The usual downlink PDUs of a simplex call that has no time limit. */
final class Pdus {
  static final int CALL = 9;
  private static final TransmissionRequestPermission ALLOWED =
      TransmissionRequestPermission.ALLOWED;

  private Pdus() {}

  static DSetup.Builder setup(BasicServiceInformation service) {
    return DSetup.builder()
        .callIdentifier(CALL)
        .callTimeout(CallTimeout.INFINITE)
        .hookSignalling(false)
        .simplexDuplex(SimplexDuplex.SIMPLEX)
        .basicService(service)
        .transmissionGrant(TransmissionGrant.NOT_GRANTED)
        .transmissionRequestPermission(ALLOWED)
        .callPriority(CallPriority.PRIORITY1);
  }

  static DCallProceeding.Builder proceeding(SetupTimeout limit) {
    return DCallProceeding.builder()
        .callIdentifier(CALL)
        .setupTimeout(limit)
        .hookSignalling(true)
        .simplexDuplex(SimplexDuplex.SIMPLEX);
  }

  static DConnect.Builder connect() {
    return DConnect.builder()
        .callIdentifier(CALL)
        .callTimeout(CallTimeout.INFINITE)
        .hookSignalling(true)
        .simplexDuplex(SimplexDuplex.SIMPLEX)
        .transmissionGrant(TransmissionGrant.GRANTED)
        .transmissionRequestPermission(ALLOWED)
        .callOwner(false);
  }

  static DConnectAcknowledge.Builder acknowledge() {
    return DConnectAcknowledge.builder()
        .callIdentifier(CALL)
        .callTimeout(CallTimeout.INFINITE)
        .transmissionGrant(TransmissionGrant.NOT_GRANTED)
        .transmissionRequestPermission(ALLOWED);
  }

  static DInfo.Builder info() {
    return DInfo.builder().callIdentifier(CALL).resetCallTimeout(false).pollRequest(false);
  }

  static DTxGranted.Builder grant(TransmissionGrant grant) {
    return DTxGranted.builder()
        .callIdentifier(CALL)
        .transmissionGrant(grant)
        .transmissionRequestPermission(ALLOWED)
        .encrypted(false);
  }

  static DTxWait.Builder pause() {
    return DTxWait.builder().callIdentifier(CALL).transmissionRequestPermission(ALLOWED);
  }

  static DTxContinue.Builder goOn() {
    return DTxContinue.builder()
        .callIdentifier(CALL)
        .continueTransmission(true)
        .transmissionRequestPermission(ALLOWED);
  }
}
