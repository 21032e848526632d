package dev.tetragen.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.log.LineProtocol;
import dev.tetragen.internal.log.LineServer;
import dev.tetragen.internal.log.Peers;
import dev.tetragen.log.Peer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "play",
    description = "Runs the reference SwMI or terminal, a JSON line for each PDU.",
    subcommands = {PlayCommand.Swmi.class, PlayCommand.Terminal.class})
final class PlayCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new Exit(Exit.WRONG_CALL, "say which side: 'play swmi' or 'play terminal'");
  }

  /** What the two sides share. */
  abstract static class Side implements Callable<Integer> {
    @ParentCommand private @Nullable PlayCommand parent;

    @Option(
        names = "--network",
        paramLabel = "FILE",
        description = "A JSON file with networks, users, groups and rights.")
    @Nullable Path network;

    @Option(
        names = "--log",
        paramLabel = "FILE",
        description = "A new file for every PDU, transition and drop.")
    @Nullable Path log;

    @Option(
        names = "--port",
        paramLabel = "PORT",
        description =
            "Serves on 127.0.0.1 in real time, not on standard input and output. 0 takes any free port.")
    private @Nullable Integer port;

    abstract Peer open(Peers peers) throws IOException;

    @Override
    public Integer call() throws IOException {
      Streams streams = requireNonNull(parent).streams();
      if (port != null) {
        BadSetting.requireInRange(port, 0, 65535, "--port");
      }
      Peers peers = LibraryJars.load(Peers.class);
      if (port == null) {
        try (Peer peer = start(peers)) {
          LineProtocol.serve(peer, streams.in(), streams.out());
        }
      } else {
        // The port comes first, so that one which is taken leaves no log behind.
        try (LineServer server = new LineServer(port);
            Peer peer = start(peers)) {
          peers.warmUp();
          streams.note("Listening on 127.0.0.1:" + server.port());
          server.serve(peer);
        }
      }
      return Exit.OK;
    }

    private Peer start(Peers peers) throws IOException {
      try {
        return open(peers);
      } catch (IllegalArgumentException wrong) {
        throw new Exit(Exit.WRONG_CALL, wrong.getMessage());
      } catch (UncheckedIOException damaged) {
        throw new Exit(Exit.FAILED, damaged.getMessage());
      }
    }
  }

  @Command(name = "swmi", description = "Runs a SwMI for each network.")
  static final class Swmi extends Side {
    @Option(names = "--user", paramLabel = "SSI", description = "A user. May be repeated.")
    private List<Integer> users = new ArrayList<>();

    @Option(
        names = "--group",
        paramLabel = "SSI=SSI,SSI...",
        description = "A group and its members. May be repeated.")
    private List<String> groups = new ArrayList<>();

    @Option(
        names = "--store",
        paramLabel = "FILE",
        description = "A database that keeps activations, definitions and the audit trail.")
    private @Nullable Path store;

    @Override
    Peer open(Peers peers) throws IOException {
      if (network == null && users.isEmpty()) {
        throw new Exit(Exit.WRONG_CALL, "the network has no users: give --user or --network");
      }
      return peers.swmi(
          new Peers.SwmiSettings(
              Optional.ofNullable(network),
              users,
              groups.stream().map(Swmi::groupOf).toList(),
              Optional.ofNullable(store),
              Optional.ofNullable(log)));
    }

    private static Map.Entry<Integer, List<Integer>> groupOf(String text) {
      if (!text.matches("\\d{1,9}=\\d{1,9}(?:,\\d{1,9})*+")) {
        throw new Exit(Exit.WRONG_CALL, "'" + text + "' is no group: write it as 9001=1001,1002");
      }
      List<Integer> ssis = Arrays.stream(text.split("[=,]")).map(Integer::valueOf).toList();
      return Map.entry(ssis.get(0), ssis.subList(1, ssis.size()));
    }
  }

  @Command(name = "terminal", description = "Runs a terminal, whose user acts when a line says so.")
  static final class Terminal extends Side {
    @Option(names = "--user", required = true, paramLabel = "SSI", description = "Its user.")
    private int user;

    @Option(
        names = "--group",
        paramLabel = "SSI",
        description = "A group that it is in. May be repeated.")
    private List<Integer> groups = new ArrayList<>();

    @Option(
        names = "--allow-listening",
        description = "Lets ambience listening open its microphone.")
    private boolean allowsListening;

    @Override
    Peer open(Peers peers) throws IOException {
      return peers.terminal(
          new Peers.TerminalSettings(
              Optional.ofNullable(network),
              user,
              groups,
              allowsListening,
              Optional.ofNullable(log)));
    }
  }
}
