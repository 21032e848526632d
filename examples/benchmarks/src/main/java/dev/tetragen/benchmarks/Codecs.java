package dev.tetragen.benchmarks;

import dev.tetragen.benchmarks.codec.CodecAgreement;
import dev.tetragen.benchmarks.codec.Decoding;
import dev.tetragen.benchmarks.codec.Encoding;
import dev.tetragen.benchmarks.codec.Refusing;
import dev.tetragen.benchmarks.codec.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** One kind of work on one kind of PDU: generated, hand-written and, to decode, Kaitai Struct. */
record Codecs(Work work, Workload workload) implements Comparison {
  enum Work {
    DECODE,
    ENCODE,
    REFUSE
  }

  private static final String BY_HAND = "hand-written";
  private static final int TIMES_KAITAI = 8;

  @Override
  public String name() {
    return (work + "-" + workload).toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Figure> measure(Path scratch) throws RunnerException {
    CodecAgreement.require(workload);
    return switch (work) {
      case DECODE -> decode("Decode " + workload.title);
      case ENCODE -> encode("Encode " + workload.title);
      case REFUSE -> refuse("Refuse " + workload.title);
    };
  }

  private List<Figure> decode(String title) throws RunnerException {
    List<Jmh.Score> scores =
        Jmh.run(Decoding.class, workload, "generated", "handWritten", "kaitai");
    Jmh.Score ours = scores.get(0);
    double result = CodecAgreement.resultBytes(workload);
    double kaitai = scores.get(2).nanos();
    return List.of(
        ours.against(scores.get(1), title, BY_HAND, 1.2),
        new Figure(
            title,
            "Kaitai Struct",
            Figure.format("%.1f / %.1f ns", ours.nanos(), kaitai),
            Figure.format("%.1f× as fast", kaitai / ours.nanos()),
            "≥ " + TIMES_KAITAI + "×",
            kaitai >= TIMES_KAITAI * ours.nanos()),
        ours.allocationBeyond(result, title, "its result's size"));
  }

  private List<Figure> encode(String title) throws RunnerException {
    List<Jmh.Score> scores = Jmh.run(Encoding.class, workload, "generated", "handWritten");
    return List.of(
        scores.get(0).against(scores.get(1), title, BY_HAND, 1.2),
        scores.get(0).allocationBeyond(0, title, "no allocation"));
  }

  private List<Figure> refuse(String title) throws RunnerException {
    List<Jmh.Score> scores = Jmh.run(Refusing.class, workload, "generated", "handWritten");
    return List.of(scores.get(0).against(scores.get(1), title, BY_HAND, 1.2));
  }
}
