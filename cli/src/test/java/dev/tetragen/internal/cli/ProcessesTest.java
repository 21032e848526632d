package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only whole processes can show: signals, and the distributed mode on loopback. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
@Tag("slow")
class ProcessesTest {
  private static final Pattern STATES = Pattern.compile("Walk: ([\\d,]+) states, ");

  private final List<Process> started = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void endWhatWasStarted() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  private Path grid(int side) throws IOException {
    return Files.writeString(
        folder.resolve("grid.tspec"),
        """
        spec grid
        process Walker {
          var x : u16 = 0
          var y : u16 = 0
          start state Walking {
            spontaneous Right when x < %1$d { x = x + 1 }
            spontaneous Up when y < %1$d { y = y + 1 }
          }
        }
        system Walk {
          walker : Walker
          invariant Avoids: not (walker.x == 30 and walker.y == 20)
          reachable Corner: walker.x == %1$d and walker.y == %1$d
        }
        """
            .formatted(side));
  }

  private Process start(String log, Object... arguments) throws IOException {
    Process process = Call.start(folder.resolve(log), arguments);
    started.add(process);
    return process;
  }

  private void await(Process process, String log, Predicate<String> condition)
      throws IOException, InterruptedException {
    while (!condition.test(Files.readString(folder.resolve(log)))) {
      assertThat(process.isAlive()).as(Files.readString(folder.resolve(log))).isTrue();
      Thread.sleep(20);
    }
  }

  private static long statesSoFar(String log) {
    return STATES
        .matcher(log)
        .results()
        .mapToLong(found -> Long.parseLong(found.group(1).replace(",", "")))
        .max()
        .orElse(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noTlcOutlivesTheCommand(boolean withoutWarning) throws IOException, InterruptedException {
    Process check = start("check.log", "check", "--spec", grid(60_000));
    await(check, "check.log", log -> statesSoFar(log) > 0);
    ProcessHandle tlc = check.children().findFirst().orElseThrow();

    if (withoutWarning) {
      check.destroyForcibly();
    } else {
      check.destroy();
    }
    check.waitFor();

    // An orphan that has ended stays listed until it is reaped, but no longer has a command.
    while (tlc.isAlive() && tlc.info().command().isPresent()) {
      Thread.sleep(20);
    }
    assertThat(Arrays.stream(folder.toFile().list()).anyMatch(name -> name.startsWith("tetragen-")))
        .as("files left")
        .isEqualTo(withoutWarning);
  }

  @Test
  void aDistributedCheckSurvivesTheLossOfAWorker() throws IOException, InterruptedException {
    int side = 500;
    int all = (side + 1) * (side + 1);
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Process doomed = start("doomed.log", "worker", port, "--workers", 1);
    Process survivor = start("survivor.log", "worker", port, "--workers", 1);
    Process server =
        start("server.log", "check", "--spec", grid(side), "--serve", port, "--format", "json");
    await(doomed, "doomed.log", log -> log.contains("Joined"));
    await(survivor, "survivor.log", log -> log.contains("Joined"));
    await(server, "server.log", log -> statesSoFar(log) > all / 4);

    doomed.children().forEach(ProcessHandle::destroyForcibly);

    assertThat(doomed.waitFor()).as("killed before the search was over").isEqualTo(3);
    assertThat(survivor.waitFor()).isZero();
    assertThat(server.waitFor()).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("server.log")))
        .contains("\"distinctStates\":" + all, "\"name\":\"Avoids\"", "After step 50,")
        .doesNotContain("\"Corner\"", "\"cause\"");
  }
}
