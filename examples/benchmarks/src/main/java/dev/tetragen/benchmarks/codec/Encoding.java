package dev.tetragen.benchmarks.codec;

import dev.tetragen.benchmarks.hand.PduWriter;
import dev.tetragen.runtime.Encodable;
import org.openjdk.jmh.annotations.*;

/** Encodes one PDU straight after the last, so at any bit offset. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls the setup.
public class Encoding {
  private static final int WRAP_AT = 1 << 15;

  @Param public Workload workload;

  private final Order order = new Order();
  private Encodable[] generatedValues;
  private Object[] handWrittenValues;
  private byte[] buffer;
  private PduWriter writer;
  private int offset;

  @Setup
  public void prepare() {
    Frames frames = workload.frames();
    // Both come from a decoder, so that they lie in memory alike.
    generatedValues = frames.decodeAll(workload.generated).toArray(Encodable[]::new);
    handWrittenValues = frames.decodeAll(workload.handWritten).toArray();
    buffer = new byte[2 * WRAP_AT / 8];
    writer = new PduWriter(buffer);
  }

  @Benchmark
  public void generated() {
    offset = generatedValues[order.next()].encode(buffer, offset & (WRAP_AT - 1));
  }

  @Benchmark
  public void handWritten() {
    offset = workload.encodeByHand(writer, handWrittenValues[order.next()], offset & (WRAP_AT - 1));
  }
}
