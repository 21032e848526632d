package dev.tetragen.benchmarks.codec;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import org.openjdk.jmh.annotations.*;

/** Decodes one PDU. The value escapes to JMH, so every field must be worked out and stored. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls the setup.
public class Decoding {
  @Param public Workload workload;

  private final Order order = new Order();
  private Frames frames;
  private KaitaiStream stream;

  @Setup
  public void prepare() {
    frames = workload.frames();
    stream = new ByteBufferKaitaiStream(frames.buffer);
  }

  @Benchmark
  public Object generated() {
    return frames.decode(workload.generated, order.next());
  }

  @Benchmark
  public Object handWritten() {
    return frames.decode(workload.handWritten, order.next());
  }

  @Benchmark
  public Object kaitai() {
    stream.seek(frames.offsets[order.next()] / 8);
    return workload.kaitai(stream);
  }
}
