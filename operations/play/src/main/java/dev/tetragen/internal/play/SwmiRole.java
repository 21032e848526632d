package dev.tetragen.internal.play;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.play.NetworkPlan.Grant;
import dev.tetragen.log.LoggedPdu;
import dev.tetragen.reference.Infrastructure;
import dev.tetragen.reference.NetworkObserver;
import dev.tetragen.reference.Store;
import dev.tetragen.reference.Swmi;
import dev.tetragen.runtime.Bits;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import tetra.dl.behaviour.Bridge;
import tetra.ss.Mni;

/** A SwMI for each network of a plan. What they say to each other stays inside. */
final class SwmiRole implements Role {
  private static final int LARGEST_CALL = 0x3FFF;

  private final Stage stage;
  private final NetworkPlan plan;
  private final Map<Mni, Swmi> swmis = new LinkedHashMap<>();

  SwmiRole(Stage stage, NetworkPlan plan, Function<Mni, Store> stores) {
    this.stage = stage;
    this.plan = plan;
    for (Mni network : plan.directory().networks()) {
      Swmi swmi =
          Swmi.builder(network, stage.clock(), plan.directory(), new Site(network))
              .authority(
                  (user, right, subject) -> plan.grants().contains(new Grant(user, right, subject)))
              .store(stores.apply(network))
              .build();
      stage.observers().forEach(swmi::observe);
      swmis.put(network, swmi);
    }
  }

  void observe(Function<Mni, NetworkObserver> observers) {
    swmis.forEach((network, swmi) -> swmi.observe(observers.apply(network)));
  }

  @Override
  public LoggedPdu.Direction hears() {
    return LoggedPdu.Direction.UP;
  }

  @Override
  public void receive(LoggedPdu pdu) {
    Mni network = plan.directory().locationOf(pdu.ssi()).orElse(plan.directory().networks().get(0));
    swmiOf(network).fromTerminal(pdu.ssi(), pdu.bits());
  }

  @Override
  public Runnable prepare(String name, Node arguments) {
    return switch (name) {
      case "grant" -> {
        List<Grant> grants = plan.grantsIn(arguments);
        yield then(() -> plan.grants().addAll(grants), Swmi::authorityChanged);
      }
      case "revoke" -> {
        List<Grant> grants = plan.grantsIn(arguments);
        yield then(() -> grants.forEach(plan.grants()::remove), Swmi::authorityChanged);
      }
      case "move" -> then(plan.move(arguments), swmi -> swmi.moved(arguments.get("user").ssi()));
      case "loseChannel" -> {
        int call = arguments.only("call").get("call").number(1, LARGEST_CALL);
        yield then(() -> {}, swmi -> swmi.channelLost(call));
      }
      default -> throw arguments.fault("a SwMI's actions are grant, revoke, move and loseChannel");
    };
  }

  /** Each SwMI is told in a task of its own, so that one which fails leaves no other untold. */
  private Runnable then(Runnable change, Consumer<Swmi> news) {
    return () -> {
      change.run();
      swmis.values().forEach(swmi -> soon(() -> news.accept(swmi)));
    };
  }

  private void soon(Runnable task) {
    stage.clock().schedule(Duration.ZERO, task);
  }

  private Swmi swmiOf(Mni network) {
    return requireNonNull(swmis.get(network));
  }

  private final class Site implements Infrastructure {
    private final Mni network;

    Site(Mni network) {
      this.network = network;
    }

    @Override
    public void toTerminal(int user, Bits pdu) {
      stage.send(
          LoggedPdu.down(user, pdu),
          swmis.size() > 1 ? Map.of("network", NetworkPlan.nameOf(network)) : Map.of());
    }

    @Override
    public void toGroup(int group, List<Integer> members, Bits pdu) {
      toTerminal(group, pdu);
    }

    @Override
    public void toSwmi(Mni peer, Bits pdu) {
      soon(() -> swmiOf(peer).fromSwmi(network, pdu));
    }

    @Override
    public void bridge(int call, int monitoringUser, Bridge bridge) {
      stage.tell(
          "bridges",
          Json.object("call", call, "user", monitoringUser, "bridge", Signals.fieldsOf(bridge)));
    }
  }
}
