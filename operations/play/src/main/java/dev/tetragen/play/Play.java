package dev.tetragen.play;

import dev.tetragen.internal.log.Peers.SwmiSettings;
import dev.tetragen.internal.log.Peers.TerminalSettings;
import dev.tetragen.internal.play.ReferencePeers;
import dev.tetragen.log.Peer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The peers of {@code tetragen play}, in your own process and in virtual time. */
public final class Play {
  private Play() {}

  /** Returns the SwMIs of a network file. */
  public static Peer swmi(Path network) throws IOException {
    return new ReferencePeers()
        .swmi(
            new SwmiSettings(
                Optional.of(network), List.of(), List.of(), Optional.empty(), Optional.empty()));
  }

  /**
   * Returns the terminal of one of its users. {@code allowsListening} lets AL open its microphone.
   *
   * @throws IllegalArgumentException if the file has no such user
   */
  public static Peer terminal(Path network, int user, boolean allowsListening) throws IOException {
    return new ReferencePeers()
        .terminal(
            new TerminalSettings(
                Optional.of(network), user, List.of(), allowsListening, Optional.empty()));
  }
}
