package dev.tetragen.conformance.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.capture.Read;
import dev.tetragen.conformance.capture.Samples;
import dev.tetragen.log.LogWriter;
import dev.tetragen.log.RecordedPdu;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;

/** A recording is read or refused as a whole, and is the same however its bytes arrive. */
final class CaptureTarget implements Target {
  private static final int TRICKLE = 7;

  @Override
  public List<String> guides() {
    return List.of("dev.tetragen.internal.capture.**", "tetra.mac.**", "tetra.llc.**");
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return Samples.all();
  }

  @Override
  public List<String> words() {
    return List.of(
        "\\x00\\x00",
        "\\xFF\\xFF",
        "\\x12\\x79",
        "\\x02\\x04\\x05",
        "\\xFF\\xFE",
        "^",
        "Encr=1",
        "fcs=BAD",
        "FRAG-START slot=1",
        "FRAG-END slot=1",
        "Addr=Event Label(0/E1)",
        "99999999");
  }

  @Override
  public void run(byte[] input) throws IOException {
    Read read;
    try {
      read = Read.of(input);
    } catch (IOException refused) {
      assertThat(refused).hasMessageFindingMatch("^this is not pcap|^line \\d+: ");
      return;
    }
    assertThat(read.pdus().stream().map(RecordedPdu::place).toList()).isSorted();
    LogWriter log = new LogWriter(Writer.nullWriter());
    for (RecordedPdu pdu : read.pdus()) {
      log.write(pdu.toLine());
    }
    // Where a gzip file is damaged, the last bytes before the damage may be lost with it.
    if (input.length > 0 && input[0] != 0x1F) {
      assertThat(Read.of(trickling(input))).isEqualTo(read);
    }
  }

  private static InputStream trickling(byte[] input) {
    return new ByteArrayInputStream(input) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, TRICKLE));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
