package dev.tetragen.benchmarks.codec;

import dev.tetragen.benchmarks.hand.DownlinkReader;
import dev.tetragen.benchmarks.hand.PduWriter;
import dev.tetragen.benchmarks.hand.SsReader;
import dev.tetragen.benchmarks.hand.Values;
import dev.tetragen.runtime.Encodable;
import io.kaitai.struct.KaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kaitai.Tetra;
import tetra.cmce.DSetup;
import tetra.cmce.Downlink;
import tetra.dl.Inform;
import tetra.le.Define;

/** The PDUs to work on, and each contender's way in. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum Workload {
  INFORM("DL INFORM", RandomPdus::inform, Inform::decode, SsReader::decodeInform),
  DEFINE(
      "LE DEFINE, 14 groups", random -> random.define(14), Define::decode, SsReader::decodeDefine),
  SETUP(
      "D-SETUP with a facility",
      RandomPdus::setupWithFacility,
      DSetup::decode,
      DownlinkReader::decodeSetup),
  STREAM("mixed downlink", RandomPdus::downlink, Downlink::decode, DownlinkReader::decode);

  interface Decoder {
    Object decode(byte[] buffer, int bitOffset, int bitLength);
  }

  public final String title;
  final Decoder generated;
  final Decoder handWritten;
  private final Function<RandomPdus, Encodable> source;

  Workload(
      String title,
      Function<RandomPdus, Encodable> source,
      Decoder generated,
      Decoder handWritten) {
    this.title = title;
    this.source = source;
    this.generated = generated;
    this.handWritten = handWritten;
  }

  public List<Encodable> pdus() {
    RandomPdus random = new RandomPdus();
    return Stream.generate(() -> source.apply(random)).limit(Order.INPUTS).toList();
  }

  Frames frames() {
    return Frames.of(pdus().stream().map(Encodable::encode).toList());
  }

  KaitaiStruct kaitai(KaitaiStream in) {
    return isSsPdu() ? new Tetra.SsPdu(in) : new Tetra.Downlink(in);
  }

  int encodeByHand(PduWriter writer, Object value, int bitOffset) {
    return isSsPdu()
        ? writer.encode((Values.SsPdu) value, bitOffset)
        : writer.encode((Values.Downlink) value, bitOffset);
  }

  private boolean isSsPdu() {
    return this == INFORM || this == DEFINE;
  }
}
