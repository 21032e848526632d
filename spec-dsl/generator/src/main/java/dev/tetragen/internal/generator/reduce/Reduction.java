package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A system as its model has it, and how much of each value the model keeps.
 *
 * <p>Two states of the whole system that agree in all that is kept meet the same claims, and have
 * the same steps, to states that agree again. So a search of the reduced system finds the same, at
 * the same depths.
 */
public final class Reduction {
  /** Stands for an expression whose value nothing reads. */
  public static final Expr UNREAD =
      new Expr.Literal(Value.absent(), new Type.Maybe(new Type.ListOf(Type.Primitive.BOOL, -1)));

  private final SystemDef system;
  private final Optional<Reads> reads;

  private Reduction(SystemDef system, Optional<Reads> reads) {
    this.system = system;
    this.reads = reads;
  }

  /** Keeps everything. */
  public static Reduction none(SystemDef system) {
    return new Reduction(system, Optional.empty());
  }

  public static Reduction of(SystemDef whole) {
    SystemDef system = Specializer.specialize(whole);
    Reads reads = new Reads();
    List<SystemDef.Claim> claims =
        system.claims().stream()
            .map(claim -> Copies.claim(claim, expr -> observe(system, expr, reads)))
            .toList();
    List<SystemDef.Instance> instances;
    int version;
    // Only a round that finds nothing new has worked from all that is read.
    do {
      version = reads.version();
      instances = system.instances().stream().map(each -> prune(system, each, reads)).toList();
    } while (version != reads.version());
    return new Reduction(
        Copies.system(system, instances, channel -> channel.from().port().outputs(), claims),
        Optional.of(reads));
  }

  private static Expr observe(SystemDef system, Expr claim, Reads reads) {
    return new ExpressionPruner(
            (name, need) -> {
              Expr.Observed variable = (Expr.Observed) name;
              String instance = variable.instance();
              reads.readVariable(instance, variable.name(), need);
              for (ProcessDef.State state :
                  system.instances().get(system.indexOf(instance)).process().states()) {
                reads.keepAlive(instance, state.name(), Set.of(variable.name()));
              }
            })
        .prune(claim, Need.WHOLE);
  }

  private static SystemDef.Instance prune(
      SystemDef system, SystemDef.Instance instance, Reads reads) {
    List<Rule> rules =
        instance.process().rules().stream()
            .map(rule -> new HandlerPruner(system, instance, reads, rule).prune())
            .toList();
    return Copies.instance(
        instance,
        state -> true,
        timer -> true,
        variable -> !reads.ofVariable(instance.name(), variable).isNothing(),
        rules);
  }

  /** Returns the system for a model. It has no values for what is not kept, so it cannot be run. */
  public SystemDef system() {
    return system;
  }

  public Need ofVariable(SystemDef.Instance instance, String variable) {
    return reads.map(known -> known.ofVariable(instance.name(), variable)).orElse(Need.WHOLE);
  }

  public Need ofMessage(SystemDef.Endpoint to, StructDef message) {
    return reads.map(known -> known.ofMessage(to, message)).orElse(Need.WHOLE);
  }

  /** Returns the states in which a variable is replaced before it is read, if it ever is. */
  public List<String> deadIn(SystemDef.Instance instance, String variable) {
    return instance.process().states().stream()
        .map(ProcessDef.State::name)
        .filter(
            state ->
                reads.isPresent() && !reads.get().liveIn(instance.name(), state).contains(variable))
        .toList();
  }
}
