package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.flatten.Flattening;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Collects the {@code limit}, {@code restart} and {@code fault} lines of a system. */
final class BlockSettings {
  /** A pool that is no larger needs no {@code limit}. */
  private static final int SMALL_POOL = 4;

  private final Map<String, Map<String, Integer>> sizes = new HashMap<>();
  private final List<Flattening.Upset> upsets = new ArrayList<>();
  private OptionalInt turns = OptionalInt.empty();

  void add(SystemItemNode.LimitNode node, Endpoints endpoints, UniqueNames unique) {
    Scope scope = endpoints.scope();
    if (node.instance().isEmpty()) {
      unique.require("`limit loops` is already given", node.position());
      turns =
          OptionalInt.of(Constants.integer(scope, node.size(), 1, Limits.CAPACITY, "the limit"));
      return;
    }
    SystemDef.Instance block = block(endpoints, node.instance().get());
    List<MemberDef> pools =
        Views.membersOf(block.process()).stream().filter(MemberDef::isPool).toList();
    MemberDef pool = scope.file().pickMember(block, pools, node.pool().orElseThrow(), "pool");
    unique.require(
        "the limit of " + block + "." + pool.name() + " is already given", node.position());
    sizes
        .computeIfAbsent(block.name(), name -> new HashMap<>())
        .put(
            pool.name(),
            Math.min(
                pool.limit(),
                Constants.integer(scope, node.size(), 0, Limits.CAPACITY, "the limit")));
  }

  void add(SystemItemNode.UpsetNode node, Endpoints endpoints) {
    Scope scope = endpoints.scope();
    SystemDef.Instance block = block(endpoints, node.instance());
    upsets.add(
        new Flattening.Upset(
            node.position(),
            block.name(),
            node.member()
                .map(
                    name ->
                        scope
                            .file()
                            .pickMember(
                                block, Views.membersOf(block.process()), name, "pool or member")
                            .name()),
            node.limit().stream()
                .mapToInt(most -> Constants.integer(scope, most, 0, Limits.ITEMS, "the limit"))
                .findFirst()));
  }

  private static SystemDef.Instance block(Endpoints endpoints, SystemItemNode.Indexed name) {
    SystemDef.Instance instance = endpoints.instance(name);
    if (instance.process().block().isEmpty()) {
      throw endpoints
          .scope()
          .file()
          .error(Code.WRONG_KIND, name.name().position(), "'" + instance + "' is not a block");
    }
    return instance;
  }

  /** {@code whole} says that no line has an error, which may be why a limit is missing. */
  SystemDef flatten(FileScope file, SystemDef system, boolean whole) {
    boolean limited = true;
    for (SystemDef.Instance instance : system.instances()) {
      for (MemberDef pool : Views.membersOf(instance.process())) {
        if (pool.limit() > SMALL_POOL
            && !sizes.getOrDefault(instance.name(), Map.of()).containsKey(pool.name())) {
          limited = false;
          if (whole) {
            file.report(
                Code.TOO_LARGE_TO_CHECK,
                instance.position(),
                "the pool '"
                    + pool.name()
                    + "' is too large for the checker; add `limit "
                    + instance
                    + "."
                    + pool.name()
                    + " to 1`");
          }
        }
      }
      limited &= instance.process().block().isEmpty() || !file.hasErrors();
    }
    if (!limited) {
      throw new Abandoned();
    }
    return new Flattening(sizes, upsets, turns).apply(system);
  }
}
