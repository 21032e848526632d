package dev.tetragen.reference;

import dev.tetragen.runtime.Encodable;
import java.util.List;
import tetra.cmce.DCallProceeding;
import tetra.cmce.DConnect;
import tetra.cmce.DConnectAcknowledge;
import tetra.cmce.DDisconnect;
import tetra.cmce.DFacility;
import tetra.cmce.DInfo;
import tetra.cmce.DRelease;
import tetra.cmce.DSetup;
import tetra.cmce.DTxCeased;
import tetra.cmce.DTxGranted;
import tetra.cmce.DTxInterrupt;
import tetra.cmce.Downlink;
import tetra.cmce.Routeing;
import tetra.cmce.UConnect;
import tetra.cmce.UDisconnect;
import tetra.cmce.UFacility;
import tetra.cmce.UInfo;
import tetra.cmce.URelease;
import tetra.cmce.USetup;
import tetra.cmce.UTxCeased;
import tetra.cmce.UTxDemand;
import tetra.cmce.Uplink;
import tetra.cmce.UplinkFacility;
import tetra.facility.SsPdu;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CommunicationType;

/** Reads what the PDUs of call control have in common. */
final class CallPdus {
  private CallPdus() {}

  static List<SsPdu> contentOf(Uplink pdu) {
    return facilitiesOf(pdu).stream().map(UplinkFacility::ssPdu).toList();
  }

  static List<SsPdu> contentOf(Downlink pdu) {
    if (pdu instanceof DSetup it) {
      return it.facilities();
    } else if (pdu instanceof DCallProceeding it) {
      return it.facilities();
    } else if (pdu instanceof DConnect it) {
      return it.facilities();
    } else if (pdu instanceof DConnectAcknowledge it) {
      return it.facilities();
    } else if (pdu instanceof DInfo it) {
      return it.facilities();
    } else if (pdu instanceof DDisconnect it) {
      return it.facilities();
    } else if (pdu instanceof DRelease it) {
      return it.facilities();
    } else if (pdu instanceof DTxGranted it) {
      return it.facilities();
    } else if (pdu instanceof DTxCeased it) {
      return it.facilities();
    } else if (pdu instanceof DTxInterrupt it) {
      return it.facilities();
    }
    return List.of();
  }

  /** Returns the PDU itself, without the wrapper of its family. */
  static Encodable valueOf(SsPdu content) {
    if (content instanceof SsPdu.DlPdu it) {
      return it.value();
    } else if (content instanceof SsPdu.AlPdu it) {
      return it.value();
    } else if (content instanceof SsPdu.LePdu it) {
      return it.value();
    } else if (content instanceof SsPdu.CadPdu it) {
      return it.value();
    }
    return content;
  }

  static DFacility downlink(SsPdu content) {
    return DFacility.builder().ssPdus(List.of(content)).build();
  }

  static UFacility uplink(SsPdu content) {
    return UFacility.builder().routeing(new Routeing.SameSwmi()).ssPdus(List.of(content)).build();
  }

  static boolean isGroup(BasicServiceInformation service) {
    return service.communicationType() != CommunicationType.POINT_TO_POINT;
  }

  private static List<UplinkFacility> facilitiesOf(Uplink pdu) {
    if (pdu instanceof USetup it) {
      return it.facilities();
    } else if (pdu instanceof UConnect it) {
      return it.facilities();
    } else if (pdu instanceof UInfo it) {
      return it.facilities();
    } else if (pdu instanceof UDisconnect it) {
      return it.facilities();
    } else if (pdu instanceof URelease it) {
      return it.facilities();
    } else if (pdu instanceof UTxDemand it) {
      return it.facilities();
    } else if (pdu instanceof UTxCeased it) {
      return it.facilities();
    }
    return List.of();
  }
}
