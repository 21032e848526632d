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
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls the setup.
public class Stepping {
  /** The order of the inputs. */
  public enum Script {
    /** Too long for the processor to learn. */
    RANDOM(1 << 20),
    /** So short that the processor predicts every branch. */
    REPEATING(1 << 8);

    private final int steps;

    Script(int steps) {
      this.steps = steps;
    }
  }

  private static final int DISTINCT_INPUTS = 1024;

  /** Costs nothing, so that the figures are the machines' own. */
  private static final Clock STILL = (delay, task) -> () -> {};

  @Param public Script workload;

  private Message[] inputs;
  private Member generated;
  private HandWrittenMember handWritten;
  private int count;

  @Setup
  public void prepare(Blackhole sink) {
    inputs = inputs(workload.steps);
    generated = new Member(STILL) {};
    generated.line().onOutput(sink::consume);
    handWritten = new HandWrittenMember(STILL, sink::consume);
  }

  @Benchmark
  public void generated() {
    generated.line().deliver(inputs[count++ & (inputs.length - 1)]);
  }

  @Benchmark
  public void handWritten() {
    handWritten.receive(inputs[count++ & (inputs.length - 1)]);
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
    for (Message input : inputs(Script.RANDOM.steps)) {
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

  private static Message[] inputs(int steps) {
    Random random = new Random(3);
    RandomPdus pdus = new RandomPdus();
    List<Message> pool = Stream.generate(() -> input(random, pdus)).limit(DISTINCT_INPUTS).toList();
    return random.ints(steps, 0, pool.size()).mapToObj(pool::get).toArray(Message[]::new);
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
