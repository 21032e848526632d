package example.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void eachServiceRunsFromTheScript() throws Exception {
    List<String> lines = new ArrayList<>();

    Demo.run(Path.of(""), lines::add);

    assertThat(String.join("\n", lines))
        .containsSubsequence(
            "Ambience Listening",
            "DSetup with Invoke,",
            "DConnect with Invoke1Ack,",
            "Late Entry",
            "DSetup,",
            "UInfo,",
            "Discreet Listening",
            "DFacility with Inform,",
            "DConnect with Monitor,",
            "DRelease with MonitoredCallCleared,",
            "Call Authorized by Dispatcher",
            "DFacility with Request,",
            "UFacility with Accept,",
            "DSetup,",
            "DConnect,");
    assertThat(lines).contains("|---------->|           |  USetup with Invoke1, 124 bits");
  }
}
