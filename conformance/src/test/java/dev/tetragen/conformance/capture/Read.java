package dev.tetragen.conformance.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.capture.Captures;
import dev.tetragen.log.RecordedPdu;
import dev.tetragen.log.Recording;
import dev.tetragen.log.Skipped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that the Java API makes of a file. */
public record Read(List<RecordedPdu> pdus, List<Skipped> skipped) {
  public static Read of(byte[] file) throws IOException {
    return of(new ByteArrayInputStream(file));
  }

  static Read of(String text) throws IOException {
    return of(text.getBytes(UTF_8));
  }

  public static Read of(InputStream in) throws IOException {
    Read read = new Read(new ArrayList<>(), new ArrayList<>());
    Recording recording = Captures.open(in, read.skipped::add);
    for (Optional<RecordedPdu> next = recording.next(); next.isPresent(); next = recording.next()) {
      read.pdus.add(next.get());
    }
    return read;
  }

  static String down(int ssi, String bits) {
    return "DOWN " + ssi + " CMCE " + bits;
  }

  static String up(int ssi, String bits) {
    return "UP " + ssi + " CMCE " + bits;
  }

  List<String> found() {
    return pdus.stream()
        .map(RecordedPdu::pdu)
        .map(pdu -> pdu.direction() + " " + pdu.ssi() + " " + pdu.protocol() + " " + pdu.bits())
        .toList();
  }

  List<String> lost() {
    return skipped.stream().map(part -> part.place() + " " + part.reason()).toList();
  }

  List<Long> nanos() {
    return pdus.stream().map(pdu -> pdu.time().map(Duration::toNanos).orElse(-1L)).toList();
  }
}
