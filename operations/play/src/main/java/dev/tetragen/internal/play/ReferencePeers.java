package dev.tetragen.internal.play;

import dev.tetragen.internal.log.Peers;
import dev.tetragen.log.LogLine;
import dev.tetragen.log.Peer;
import dev.tetragen.reference.InMemoryStore;
import dev.tetragen.store.Database;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import tetra.ss.Mni;

/**
 * Puts a peer together from its settings. No file is made until the network is known to be good.
 */
public final class ReferencePeers implements Peers {
  @Override
  public Peer swmi(SwmiSettings settings) throws IOException {
    NetworkPlan plan = NetworkPlan.read(settings.network());
    Mni first = plan.directory().networks().get(0);
    settings.users().forEach(user -> plan.directory().addUser(user, first));
    settings.groups().forEach(group -> plan.addGroup(group.getKey(), first, group.getValue()));
    if (settings.store().isPresent()) {
      return durable(plan, settings.store().get(), settings.log());
    }
    Stage stage = new Stage(settings.log());
    return new Playing(stage, new SwmiRole(stage, plan, network -> new InMemoryStore()), () -> {});
  }

  private static Peer durable(NetworkPlan plan, Path file, Optional<Path> log) throws IOException {
    Database database = Database.open(file);
    try {
      Stage stage = new Stage(log);
      SwmiRole role = new SwmiRole(stage, plan, database::storeOf);
      role.observe(network -> database.auditorOf(network, InstantSource.system()));
      return new Playing(stage, role, database);
    } catch (IOException | RuntimeException failure) {
      database.close();
      throw failure;
    }
  }

  @Override
  public Peer terminal(TerminalSettings settings) throws IOException {
    int user = settings.user();
    NetworkPlan plan = NetworkPlan.read(settings.network());
    if (settings.network().isPresent() && plan.directory().locationOf(user).isEmpty()) {
      throw new IllegalArgumentException(settings.network().get() + " has no user " + user);
    }
    Set<Integer> groups = new HashSet<>(settings.groups());
    groups.addAll(plan.groupsOf(user));
    requireSsi(user);
    groups.forEach(ReferencePeers::requireSsi);
    if (groups.contains(user)) {
      throw new IllegalArgumentException(user + " cannot be both the user and a group");
    }
    Stage stage = new Stage(settings.log());
    return new Playing(
        stage, new TerminalRole(stage, user, groups, settings.allowsListening()), () -> {});
  }

  @Override
  public void warmUp() {
    Signals.load();
  }

  private static void requireSsi(int ssi) {
    if (ssi < 1 || ssi > Node.LARGEST_SSI) {
      throw new IllegalArgumentException(ssi + " is no SSI");
    }
  }

  private record Playing(Stage stage, Role role, Closeable store) implements Peer {
    @Override
    public LogLine answer(LogLine line, Consumer<LogLine> pdus) {
      return stage.answer(line, role, pdus);
    }

    @Override
    public void close() throws IOException {
      try (store) {
        stage.close();
      }
    }
  }
}
