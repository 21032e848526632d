package dev.tetragen.benchmarks.codec;

import dev.tetragen.runtime.DecodeException;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.Blackhole;

/** Refuses one bad PDU, and reads all that the exception tells. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls the setup.
public class Refusing {
  @Param public Workload workload;

  private final Order order = new Order();
  private Frames frames;

  @Setup
  public void prepare() {
    frames = Damage.of(workload);
  }

  @Benchmark
  public void generated(Blackhole sink) {
    refuse(workload.generated, sink);
  }

  @Benchmark
  public void handWritten(Blackhole sink) {
    refuse(workload.handWritten, sink);
  }

  private void refuse(Workload.Decoder decoder, Blackhole sink) {
    try {
      sink.consume(frames.decode(decoder, order.next()));
    } catch (DecodeException refused) {
      sink.consume(refused.path());
      sink.consume(refused.offset());
      sink.consume(refused.reason());
    }
  }
}
