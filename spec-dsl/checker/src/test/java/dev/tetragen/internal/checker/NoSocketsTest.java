package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.Progress;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class NoSocketsTest {
  @TempDir Path out;

  /** Linux lists a process's sockets in files, so nothing here connects to any. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aLocalSearchHasNoNetworkSocket() {
    List<String> ports = new ArrayList<>();
    CheckListener inspector =
        new CheckListener() {
          @Override
          public void progressed(SystemDef system, Progress progress) {
            for (ProcessHandle tlc : ProcessHandle.current().children().toList()) {
              ports.addAll(portsOf(tlc));
              tlc.destroyForcibly();
            }
          }
        };

    SystemResult result =
        Checks.run(Checks.local(out, 1), Checks.systems(Checks.GRID.formatted(60_000)), inspector)
            .get(0);

    assertThat(result.doubt()).contains("TLC was killed by signal 9");
    assertThat(ports).isEmpty();
  }

  /** Returns the local addresses of its TCP and UDP sockets. */
  private static List<String> portsOf(ProcessHandle process) {
    Path folder = Path.of("/proc", String.valueOf(process.pid()));
    try (Stream<Path> descriptors = Files.list(folder.resolve("fd"))) {
      Set<String> open = new HashSet<>();
      for (Path descriptor : descriptors.toList()) {
        open.add(targetOf(descriptor));
      }
      List<String> ports = new ArrayList<>();
      for (String protocol : List.of("tcp", "tcp6", "udp", "udp6")) {
        Path table = folder.resolve("net").resolve(protocol);
        for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
          String[] columns = row.strip().split("\\s+", -1);
          if (open.contains("socket:[" + columns[9] + "]")) {
            ports.add(columns[1]);
          }
        }
      }
      return ports;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String targetOf(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
