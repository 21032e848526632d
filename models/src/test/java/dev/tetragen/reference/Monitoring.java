package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.local;

import tetra.dl.ActivationChange;
import tetra.dl.ActivationRequest;
import tetra.dl.Delay;
import tetra.dl.InformAckAddress;
import tetra.dl.MonitoringPointAddress;
import tetra.dl.NoOrNever;
import tetra.dl.primitives.ActivateRequest;
import tetra.dl.primitives.ForcedRelRequest;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.InformResponse;
import tetra.dl.primitives.MonitorRequest;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;

/** What a monitoring user does, as the tests of DL need it. */
final class Monitoring {
  private Monitoring() {}

  static ActivateRequest activation(
      int monitored, BasicServiceInformation service, Delay delay, boolean openly) {
    return new ActivateRequest(
        local(monitored),
        service,
        new ActivationRequest(
            ActivationChange.ACTIVATE, ActivationChange.DEACTIVATE, delay, openly, openly));
  }

  static ActivateRequest activation(int monitored, BasicServiceInformation service) {
    return activation(monitored, service, Delay.NO_DELAY, false);
  }

  static ActivateRequest deactivation(int monitored) {
    return new ActivateRequest(
        local(monitored),
        SPEECH,
        new ActivationRequest(
            ActivationChange.DEACTIVATE,
            ActivationChange.DEACTIVATE,
            Delay.NO_DELAY,
            false,
            false));
  }

  static MonitorRequest join(InformIndication offer) {
    return new MonitorRequest(offer.monitoringPoint(), offer.callReference());
  }

  static InformResponse decline(InformIndication offer, NoOrNever answer) {
    return new InformResponse(
        answer,
        new InformAckAddress.Local(((Address.Local) offer.monitoredUser()).ssi()),
        offer.callReference(),
        offer.monitoringPoint(),
        offer.basicService());
  }

  static ForcedRelRequest force(InformIndication offer) {
    return new ForcedRelRequest(
        offer.callReference(), new MonitoringPointAddress.Present(offer.monitoringPoint()));
  }
}
