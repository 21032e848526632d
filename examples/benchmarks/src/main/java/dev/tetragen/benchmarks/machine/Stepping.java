package dev.tetragen.benchmarks.machine;

import benchmark.member.Leave;
import benchmark.member.LetGo;
import benchmark.member.Member;
import benchmark.member.Press;
import dev.tetragen.benchmarks.codec.RandomPdus;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.Blackhole;

/** Takes one step. What a machine sends escapes to JMH. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class Stepping {
  private static final int STEPS = 8192;

  /** Costs nothing, so that the figures are the machines' own. */
  private static final Clock STILL = (delay, task) -> () -> {};

  private final Message[] inputs = inputs();
  private Member generated;
  private HandWrittenMember handWritten;
  private int count;

  @Setup
  public void prepare(Blackhole sink) {
    generated = new Member(STILL) {};
    generated.line().onOutput(sink::consume);
    handWritten = new HandWrittenMember(STILL, sink::consume);
  }

  @Benchmark
  public void generated() {
    generated.line().deliver(inputs[count++ & (STEPS - 1)]);
  }

  @Benchmark
  public void handWritten() {
    handWritten.receive(inputs[count++ & (STEPS - 1)]);
  }

  /** Throws unless both machines have the same state, timer and output after each input. */
  public static void requireAgreement() {
    VirtualClock ourClock = new VirtualClock();
    VirtualClock theirClock = new VirtualClock();
    List<Message> ourOutput = new ArrayList<>();
    List<Message> theirOutput = new ArrayList<>();
    Member ours = new Member(ourClock) {};
    ours.line().onOutput(ourOutput::add);
    HandWrittenMember theirs = new HandWrittenMember(theirClock, theirOutput::add);
    Set<Member.State> unseen = EnumSet.allOf(Member.State.class);
    for (Message input : inputs()) {
      ours.line().deliver(input);
      theirs.receive(input);
      ourClock.advance(Duration.ofSeconds(1));
      theirClock.advance(Duration.ofSeconds(1));
      if (ours.state() != theirs.state
          || ourClock.waiting() != theirClock.waiting()
          || !ourOutput.equals(theirOutput)) {
        throw new IllegalStateException("the machines differ after " + input);
      }
      unseen.remove(ours.state());
      ourOutput.clear();
      theirOutput.clear();
    }
    if (!unseen.isEmpty()) {
      throw new IllegalStateException("the inputs never lead to " + unseen);
    }
  }

  private static Message[] inputs() {
    Random random = new Random(3);
    RandomPdus pdus = new RandomPdus();
    return Stream.generate(() -> input(random, pdus)).limit(STEPS).toArray(Message[]::new);
  }

  private static Message input(Random random, RandomPdus pdus) {
    int call = random.nextInt(8) == 0 ? 2 : 1;
    return switch (random.nextInt(16)) {
      case 0 -> new Leave();
      case 1 -> pdus.release(call);
      case 2, 3 -> new LetGo();
      case 4, 5 -> pdus.ceased(call);
      case 6, 7, 8 -> pdus.setup(call);
      case 9, 10, 11 -> pdus.granted(call);
      default -> new Press();
    };
  }
}
