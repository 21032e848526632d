import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.VirtualClock;
import example.floor.*;
import java.nio.file.Path;
import java.util.List;

/** Uses the Java of a spec: codecs, machines, and the replay of a saved trace. */
public final class OwnSpec {
  private OwnSpec() {}

  public static void run(Path release, List<Object> out) {
    Answer answer = Answer.builder().granted(true).seconds(30).build();
    out.add(answer.encode());
    out.add(FloorPdu.decode(answer.encode()).equals(answer));
    try {
      FloorPdu.decode(Bits.parse("011000000"));
    } catch (DecodeException refused) {
      out.add(refused.path() + " " + refused.offset());
    }

    VirtualClock clock = new VirtualClock();
    Radio radio = new Radio(clock, 7, true) {};
    Controller controller = controller(clock);
    radio.air().connect(controller.air());
    radio.button().receive(new Press());
    out.add(radio.state() + " " + controller.state());

    TraceReplay race =
        TraceReplay.of(release.resolve("traces/hasty.json"), release.resolve("specs/floor.tspec"));
    Radio hasty = race.add("radio", time -> new Radio(time, 7, false) {});
    Controller asked =
        race.add(
            "controller",
            time ->
                new Controller(time) {
                  @Override
                  protected boolean mayTalk(int user) {
                    return race.answer("mayTalk");
                  }
                });
    race.run();
    out.add(hasty.state() + " " + asked.state());
  }

  private static Controller controller(Clock clock) {
    return new Controller(clock) {
      @Override
      protected boolean mayTalk(int user) {
        return user == 7;
      }
    };
  }
}
