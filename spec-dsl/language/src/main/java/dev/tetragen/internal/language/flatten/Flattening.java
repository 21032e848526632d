package dev.tetragen.internal.language.flatten;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a system says of its blocks and loops.
 *
 * @param sizes by instance, then by pool
 * @param turns the most that a loop may have
 */
public record Flattening(
    Map<String, Map<String, Integer>> sizes, List<Upset> upsets, OptionalInt turns) {
  /** The port at which a flat block takes a restart, or the fault of a member. */
  public static final String CONTROL = "(control)";

  public static final String RESTART = "restart";

  /** A line of the environment that makes a member fail, or with none restarts the block. */
  public record Upset(
      Position position, String instance, Optional<String> member, OptionalInt limit) {}

  /** Returns the system with each block as an ordinary process, and with its loops limited. */
  public SystemDef apply(SystemDef system) {
    if (turns.isEmpty()
        && system.instances().stream().allMatch(each -> each.process().block().isEmpty())) {
      return system;
    }
    Map<String, FlatBlock> blocks = new LinkedHashMap<>();
    Map<String, SystemDef.Instance> instances = new LinkedHashMap<>();
    Map<List<Object>, FlatBlock> alike = new HashMap<>();
    for (SystemDef.Instance old : system.instances()) {
      ProcessDef process = old.process();
      if (process.block().isPresent()) {
        Map<String, Integer> own = sizes.getOrDefault(old.name(), Map.of());
        List<Optional<String>> upset = upsetsOf(old.name()).map(Upset::member).distinct().toList();
        FlatBlock flat =
            alike.computeIfAbsent(
                List.of(process, own, upset), key -> new FlatBlock(old.process(), own, upset));
        blocks.put(old.name(), flat);
        process = flat.process;
      }
      if (turns.isPresent()) {
        process = LoopLimit.on(process, turns.getAsInt());
      }
      instances.put(
          old.name(),
          new SystemDef.Instance(
              old.name(), old.position(), process, old.arguments(), old.answers()));
    }
    return rebuilt(system, instances, blocks);
  }

  private Stream<Upset> upsetsOf(String instance) {
    return upsets.stream().filter(each -> each.instance.equals(instance));
  }

  private SystemDef rebuilt(
      SystemDef old, Map<String, SystemDef.Instance> instances, Map<String, FlatBlock> blocks) {
    UnaryOperator<SystemDef.Endpoint> moved =
        end ->
            new SystemDef.Endpoint(
                requireNonNull(instances.get(end.instance().name())), end.port(), end.peer());
    List<SystemDef.Channel> channels = new ArrayList<>();
    old.channels()
        .forEach(
            each ->
                channels.add(
                    each.with(
                        moved.apply(each.from()),
                        moved.apply(each.to()),
                        each.capacity(),
                        each.overtaking())));
    List<SystemDef.Offer> offers = new ArrayList<>();
    old.offers()
        .forEach(
            each ->
                offers.add(
                    new SystemDef.Offer(
                        each.position(),
                        moved.apply(each.to()),
                        each.address(),
                        each.message(),
                        each.values(),
                        each.limit())));
    List<SystemDef.Claim> claims = new ArrayList<>(old.claims());
    blocks.forEach(
        (name, flat) -> {
          SystemDef.Instance instance = requireNonNull(instances.get(name));
          channels.addAll(flat.channels(instance));
          upsetsOf(name).forEach(upset -> offers.add(flat.offer(instance, upset)));
          claims.replaceAll(
              each ->
                  new SystemDef.Claim(
                      each.id(),
                      each.notes(),
                      each.position(),
                      flat.claim(name, each.condition()),
                      each.goal().map(goal -> flat.claim(name, goal))));
        });
    return new SystemDef(
        old.name(),
        old.notes(),
        old.position(),
        old.bases(),
        List.copyOf(instances.values()),
        List.copyOf(channels),
        List.copyOf(offers),
        old.watches().stream()
            .map(
                each ->
                    new SystemDef.Watch(
                        each.position(),
                        moved.apply(each.watched()),
                        each.ofInput(),
                        moved.apply(each.to())))
            .toList(),
        List.copyOf(claims),
        old.expected());
  }
}
