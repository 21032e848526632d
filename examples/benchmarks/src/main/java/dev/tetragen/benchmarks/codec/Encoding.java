package dev.tetragen.benchmarks.codec;

import dev.tetragen.benchmarks.hand.PduWriter;
import dev.tetragen.runtime.Encodable;
import org.openjdk.jmh.annotations.*;

/** Encodes one PDU straight after the last, so at any bit offset. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls the setup.
public class Encoding {
  @Param public Workload workload;

  private Encodable[] generatedValues;
  private Object[] handWrittenValues;
  private byte[] buffer;
  private PduWriter writer;
  private int count;
  private int offset;

  @Setup
  public void prepare() {
    Frames frames = workload.frames();
    // Both come from a decoder, so that they lie in memory alike.
    generatedValues = frames.decodeAll(workload.generated).toArray(Encodable[]::new);
    handWrittenValues = frames.decodeAll(workload.handWritten).toArray();
    buffer = new byte[frames.buffer.length];
    writer = new PduWriter(buffer);
  }

  private int next() {
    int index = count++ & (Workload.SIZE - 1);
    if (index == 0) {
      offset = 0;
    }
    return index;
  }

  @Benchmark
  public void generated() {
    offset = generatedValues[next()].encode(buffer, offset);
  }

  @Benchmark
  public void handWritten() {
    offset = workload.encodeByHand(writer, handWrittenValues[next()], offset);
  }
}
