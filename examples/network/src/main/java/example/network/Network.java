package example.network;

import static java.util.Objects.requireNonNull;

import dev.tetragen.reference.Authority;
import dev.tetragen.reference.InMemoryDirectory;
import dev.tetragen.reference.Infrastructure;
import dev.tetragen.reference.Swmi;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Encodable;
import dev.tetragen.runtime.machine.Clock;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.isi.IsiPdu;
import tetra.ss.Mni;

/** Builds SwMIs and terminals, each on a thread of its own, and the wires between them. */
final class Network implements Closeable {
  private final InMemoryDirectory directory;
  private final Authority authority;
  private final Chart chart;
  private final Map<Mni, Site> sites = new HashMap<>();
  private final List<ScheduledExecutorService> threads = new ArrayList<>();
  private final List<Wire> wires = new ArrayList<>();
  private final AtomicInteger underWay = new AtomicInteger();

  Network(InMemoryDirectory directory, Authority authority, Chart chart) {
    this.directory = directory;
    this.authority = authority;
    this.chart = chart;
  }

  void addSwmi(String name, Mni network) throws IOException {
    Site site = new Site(name, network);
    for (Site peer : sites.values()) {
      site.connectTo(peer);
      peer.connectTo(site);
    }
    sites.put(network, site);
  }

  /** Adds a user of {@code home}, who is in {@code location}. */
  User addUser(String name, int ssi, Mni home, Mni location) throws IOException {
    directory.addUser(ssi, home);
    directory.move(ssi, location);
    Site site = requireNonNull(sites.get(location));
    ScheduledExecutorService thread = newThread();
    Consumer<Bits> uplink =
        wire(
            name,
            site.name,
            site.thread,
            Uplink::decode,
            bits -> site.swmi.fromTerminal(ssi, bits));
    User user = new User(name, ssi, thread, uplink);
    site.downlinks.put(ssi, wire(site.name, name, thread, Downlink::decode, user::receive));
    return user;
  }

  /** Waits until no PDU is under way. */
  void settle() throws InterruptedException {
    for (int tries = 0; underWay.get() > 0; tries++) {
      if (tries == 3000) {
        throw new IllegalStateException("the network does not come to rest");
      }
      Thread.sleep(10);
    }
  }

  @Override
  public void close() throws IOException {
    for (Wire wire : wires) {
      wire.close();
    }
    threads.forEach(ScheduledExecutorService::shutdownNow);
  }

  private ScheduledExecutorService newThread() {
    ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    threads.add(thread);
    return thread;
  }

  private Consumer<Bits> wire(
      String from,
      String to,
      ScheduledExecutorService thread,
      Function<Bits, Encodable> decoder,
      Consumer<Bits> recipient)
      throws IOException {
    Wire wire =
        new Wire(
            thread,
            bits -> {
              chart.add(from, to, decoder.apply(bits));
              recipient.accept(bits);
              underWay.decrementAndGet();
            });
    wires.add(wire);
    return bits -> {
      underWay.incrementAndGet();
      wire.send(bits);
    };
  }

  /** A SwMI, and what lies below it. */
  private final class Site implements Infrastructure {
    private final String name;
    private final Mni network;
    private final ScheduledExecutorService thread = newThread();
    private final Map<Integer, Consumer<Bits>> downlinks = new ConcurrentHashMap<>();
    private final Map<Mni, Consumer<Bits>> peers = new ConcurrentHashMap<>();
    private final Swmi swmi;

    Site(String name, Mni network) {
      this.name = name;
      this.network = network;
      swmi =
          Swmi.builder(network, Clock.real(thread), directory, this).authority(authority).build();
    }

    void connectTo(Site peer) throws IOException {
      peers.put(
          peer.network,
          wire(
              name,
              peer.name,
              peer.thread,
              IsiPdu::decode,
              bits -> peer.swmi.fromSwmi(network, bits)));
    }

    @Override
    public void toTerminal(int user, Bits pdu) {
      requireNonNull(downlinks.get(user)).accept(pdu);
    }

    @Override
    public void toSwmi(Mni peer, Bits pdu) {
      requireNonNull(peers.get(peer)).accept(pdu);
    }
  }
}
