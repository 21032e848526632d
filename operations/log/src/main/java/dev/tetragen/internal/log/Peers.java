package dev.tetragen.internal.log;

import dev.tetragen.log.Peer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the reference's peers. The command line finds it as a service, and so is built without the
 * library's Java. Settings that make no network throw an {@code IllegalArgumentException}.
 */
public interface Peers {
  /** The network is that of the file, with these users and groups added to its first SwMI. */
  record SwmiSettings(
      Optional<Path> network,
      List<Integer> users,
      List<Map.Entry<Integer, List<Integer>>> groups,
      Optional<Path> store,
      Optional<Path> log) {}

  /** The terminal is in these groups, and in those that the file gives its user. */
  record TerminalSettings(
      Optional<Path> network,
      int user,
      List<Integer> groups,
      boolean allowsListening,
      Optional<Path> log) {}

  Peer swmi(SwmiSettings settings) throws IOException;

  Peer terminal(TerminalSettings settings) throws IOException;

  /** Loads now what a first answer would have to wait for. */
  void warmUp();
}
