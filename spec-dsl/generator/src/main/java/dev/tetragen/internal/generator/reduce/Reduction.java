package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Overtaking;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Hooks;
import dev.tetragen.internal.language.source.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final Optional<NeededValues> reads;

  private Reduction(SystemDef system, Optional<NeededValues> reads) {
    this.system = system;
    this.reads = reads;
  }

  /** Keeps everything. */
  public static Reduction none(SystemDef system) {
    return new Reduction(system, Optional.empty());
  }

  public static Reduction of(SystemDef whole) {
    SystemDef system = Specializer.specialize(whole);
    NeededValues reads = new NeededValues();
    List<SystemDef.Claim> claims =
        system.claims().stream()
            .map(claim -> Copies.claim(claim, expr -> observe(system, expr, reads)))
            .toList();
    Map<SystemDef.Channel, Overtaking> orders = new HashMap<>();
    system.channels().forEach(channel -> orders.put(channel, order(channel, reads)));
    List<SystemDef.Instance> instances;
    int version;
    // Only a round that finds nothing new has worked from all that is read.
    do {
      version = reads.version();
      instances = system.instances().stream().map(each -> prune(system, each, reads)).toList();
    } while (version != reads.version());
    return new Reduction(
        Copies.system(
            system,
            instances,
            channel -> channel.from().port().outputs(),
            channel -> orders.getOrDefault(channel, channel.overtaking()),
            claims),
        Optional.of(reads));
  }

  /** What decides the priority of a message is read, even if no rule reads it. */
  private static Overtaking order(SystemDef.Channel channel, NeededValues reads) {
    Overtaking whole = channel.overtaking();
    Map<StructDef, Expr> priorities = new LinkedHashMap<>();
    whole
        .priorities()
        .forEach(
            (type, priority) -> {
              if (channel.messages().contains(type)) {
                priorities.put(
                    type,
                    new ExpressionPruner(
                            (name, need) -> reads.readMessage(channel.to(), type, need))
                        .prune(priority, Need.WHOLE));
              }
            });
    return new Overtaking(whole.any(), whole.function(), priorities);
  }

  private static Expr observe(SystemDef system, Expr claim, NeededValues reads) {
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
      SystemDef system, SystemDef.Instance instance, NeededValues reads) {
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

  /** Tries one answer alone where none is read. */
  public Hooks hooks() {
    Set<Question> read = new HashSet<>();
    for (SystemDef.Instance instance : system.instances()) {
      instance
          .process()
          .statements()
          .filter(Stmt.Ask.class::isInstance)
          .forEach(ask -> read.add(Question.of(instance, (Stmt.Ask) ask)));
    }
    return (possible, instance, ask, asked) ->
        read.contains(Question.of(instance, ask)) ? possible : possible.subList(0, 1);
  }

  private record Question(String instance, Position position, String hook) {
    static Question of(SystemDef.Instance instance, Stmt.Ask ask) {
      return new Question(instance.name(), ask.position(), ask.hook().name());
    }
  }

  public Need ofVariable(SystemDef.Instance instance, String variable) {
    return reads.map(known -> known.ofVariable(instance.name(), variable)).orElse(Need.WHOLE);
  }

  public Need ofMessage(SystemDef.Endpoint to, StructDef message) {
    return reads.map(known -> known.ofMessage(to, message)).orElse(Need.WHOLE);
  }

  /** Returns the address that the model keeps of a queued message: alone, where no rule asks. */
  public Address addressOf(SystemDef.Endpoint to, StructDef message, Address address) {
    return reads.isEmpty() || tellsAddressesApart(to, message) ? address : Address.ALONE;
  }

  public boolean tellsAddressesApart(SystemDef.Endpoint to, StructDef message) {
    return asksForAddress(to, message)
        || system.watches().stream()
            .anyMatch(
                watch -> watch.showsInput(to, message) && asksForAddress(watch.to(), message));
  }

  private boolean asksForAddress(SystemDef.Endpoint to, StructDef message) {
    return system
        .instances()
        .get(system.indexOf(to.instance().name()))
        .process()
        .rulesFor(new Input.Received(message), Optional.of(to.port().name()))
        .stream()
        .anyMatch(rule -> rule.address().isPresent() && rule.listensTo(to.peer()));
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
