package dev.tetragen.store;

import static dev.tetragen.store.DatabaseTest.HOME;
import static dev.tetragen.store.DatabaseTest.SPEECH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;

import dev.tetragen.reference.InMemoryDirectory;
import dev.tetragen.reference.Infrastructure;
import dev.tetragen.reference.Swmi;
import dev.tetragen.reference.Terminal;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.machine.VirtualClock;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.dl.ActivationChange;
import tetra.dl.ActivationRequest;
import tetra.dl.Delay;
import tetra.dl.primitives.ActivateAckIndication;
import tetra.dl.primitives.ActivateRequest;
import tetra.ss.Address;
import tetra.ss.Mni;

/** A SwMI is killed again and again while an officer activates and deactivates DL. */
@Tag("slow")
class KillTest {
  private static final int KILLS = Integer.getInteger("store.kills", 3);
  private static final int OFFICER = 1;
  private static final int SUBJECTS = 16;

  /** Prints each request before it is made, and again when its acknowledgement is shown. */
  static final class Victim implements Infrastructure {
    private final VirtualClock clock = new VirtualClock();
    private final Terminal terminal;

    Victim(Database database) {
      InMemoryDirectory directory = new InMemoryDirectory(List.of(HOME));
      for (int user = OFFICER; user <= OFFICER + SUBJECTS; user++) {
        directory.addUser(user, HOME);
      }
      Swmi swmi =
          Swmi.builder(HOME, clock, directory, this)
              .authority((user, right, subject) -> true)
              .store(database.storeOf(HOME))
              .build();
      terminal =
          new Terminal(
              clock,
              bits -> swmi.fromTerminal(OFFICER, bits),
              shown -> System.out.println(shown instanceof ActivateAckIndication ? "done" : shown));
    }

    public static void main(String[] arguments) throws IOException {
      Database database = Database.open(Path.of(arguments[0]));
      Victim victim = new Victim(database);
      Random random = new Random(Long.parseLong(arguments[1]));
      while (!System.out.checkError()) {
        int subject = OFFICER + 1 + random.nextInt(SUBJECTS);
        System.out.println(subject);
        victim.request(subject, !database.storeOf(HOME).monitored().contains(subject));
      }
    }

    private void request(int subject, boolean on) {
      ActivationChange change = on ? ActivationChange.ACTIVATE : ActivationChange.DEACTIVATE;
      terminal.request(
          new ActivateRequest(
              new Address.Local(subject),
              SPEECH,
              new ActivationRequest(
                  change, ActivationChange.DEACTIVATE, Delay.NO_DELAY, false, false)));
      clock.advance(Duration.ZERO);
    }

    @Override
    public void toTerminal(int user, Bits pdu) {
      terminal.receiveAlone(pdu);
    }

    @Override
    public void toSwmi(Mni network, Bits pdu) {}
  }

  @TempDir private Path folder;
  private final Random random = new Random(Long.getLong("store.seed", 1));
  private final Set<Integer> acknowledged = new HashSet<>();

  /** The subject of a request with no answer yet, which may or may not have been saved. */
  private int open;

  @Test
  void nothingAcknowledgedIsLost() throws Exception {
    Path file = folder.resolve("swmi.db");
    for (int kill = 0; kill < KILLS; kill++) {
      runAndKill(file);

      try (Database database = Database.open(file)) {
        Set<Integer> kept = database.storeOf(HOME).monitored();
        if (kept.contains(open) != acknowledged.contains(open)) {
          take("done");
        }
        assertThat(kept).as("after kill %d", kill).isEqualTo(acknowledged);
      }
    }
  }

  private void runAndKill(Path file) throws Exception {
    Process victim =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                file.toString(),
                Long.toString(random.nextLong()))
            .redirectError(folder.resolve("errors").toFile())
            .start();
    try (BufferedReader lines = victim.inputReader()) {
      for (int left = 10 + random.nextInt(300); left > 0; left--) {
        String line = lines.readLine();
        assertThat(line).as(() -> contentOf(folder.resolve("errors").toFile())).isNotNull();
        take(line);
      }
      assertThatThrownBy(() -> Database.open(file)).hasMessageContaining("is in use");
      LockSupport.parkNanos(random.nextInt(5_000_000));
      // Unlike the process's own method, this leaves its last lines to be read.
      victim.toHandle().destroyForcibly();
      lines.lines().forEach(this::take);
    } finally {
      victim.destroyForcibly().waitFor();
    }
  }

  private void take(String line) {
    if (!line.equals("done")) {
      open = Integer.parseInt(line);
      return;
    }
    if (!acknowledged.remove(open)) {
      acknowledged.add(open);
    }
    open = 0;
  }
}
