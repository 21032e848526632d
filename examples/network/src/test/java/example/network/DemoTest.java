package example.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void eachServiceRunsOverTheSockets() throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();

    Demo.run(lines::add);

    assertThat(String.join("\n", lines))
        .containsSubsequence(
            "Ambience Listening",
            "IsiSetup with DSetup with Invoke,",
            "DConnect with Invoke1Ack,",
            "visitor: microphone open, 0 indications",
            "Late Entry",
            "IsiCallSs with Inform4,",
            "DSetup,",
            "UInfo,",
            "IsiGroupRelease,",
            "Discreet Listening",
            "IsiProfileUpdateAck,",
            "DFacility with Inform,",
            "DConnect with Monitor,",
            "DRelease with MonitoredCallCleared,",
            "Call Authorized by Dispatcher",
            "DFacility with Request,",
            "UFacility with Accept,",
            "IsiSetup with DSetup,",
            "DConnect,");
    assertThat(lines)
        .contains("|---------->|           |           |  USetup with Invoke1, 124 bits");
  }
}
