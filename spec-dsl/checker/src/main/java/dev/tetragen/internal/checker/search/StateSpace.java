package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Hooks;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.QueueRules;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.SystemState;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The states of a reduced system, numbered as they are found, and the steps between them. A state
 * is a row of numbers: one for each instance, each queue, each line of the environment and each
 * queue that duplicates.
 *
 * <p>Instances react through the interpreter. Queues follow its {@link QueueRules}.
 */
final class StateSpace {
  /** In place of a step's target: it would overfill a queue. */
  static final int BLOCKED = -1;

  /** In place of a step's target: a range fault. */
  static final int FAULT = -2;

  /** In place of a step's target, until the monitors have seen it: it fits every queue. */
  private static final int POSTED = -3;

  /** Hears of the steps from a state. */
  @FunctionalInterface
  interface Steps {
    void step(int target, int duty, Optional<FindingId> finding);
  }

  final SystemDef system;
  final Reduction reduction;
  final Hooks hooks;
  final Budget budget;
  final Optional<RuleCoverage> coverage;
  final QueueStates[] lanes;
  final MonitorMoves monitors;

  private final InstanceStates[] machines;
  private final List<QueueSteps> queues = new ArrayList<>();
  private final List<StepOrigin> offers = new ArrayList<>();
  private final List<StepOrigin> internal = new ArrayList<>();
  private final TupleTable states;
  private final int[] row;
  private final int[] consumed;
  private final int[] next;
  private int current;
  private int duties;

  StateSpace(SystemDef system, Budget budget, Optional<RuleCoverage> coverage) {
    this.system = system;
    this.reduction = Reduction.of(system);
    this.hooks = reduction.hooks();
    this.budget = budget;
    this.coverage = coverage;
    this.lanes = new QueueStates[system.channels().size()];
    this.machines = new InstanceStates[system.instances().size()];
    this.monitors = new MonitorMoves(system, reduction, machines);
    int duplicating =
        (int) system.channels().stream().filter(each -> each.duplicates() > 0).count();
    this.row = new int[machines.length + lanes.length + system.offers().size() + duplicating];
    this.consumed = new int[row.length];
    this.next = new int[row.length];
    this.states = new TupleTable(row.length);
    Arrays.setAll(lanes, index -> new QueueStates(system, index, reduction));
    Arrays.setAll(machines, index -> new InstanceStates(this, index));
    addSources();
    SystemState initial = new Simulator(system).initial();
    for (int index = 0; index < machines.length; index++) {
      row[index] = machines[index].numberOf(initial.instances().get(index));
    }
    states.numberOf(row);
  }

  private void addSources() {
    int copiesCell = machines.length + lanes.length + system.offers().size();
    for (int index = 0; index < lanes.length; index++) {
      queues.add(new QueueSteps(index, copiesCell));
      copiesCell += lanes[index].channel.duplicates() > 0 ? 1 : 0;
    }
    for (SystemDef.Offer offer : system.offers()) {
      List<Cause> causes = offered(offers.size(), offer);
      offers.add(source(offer.to().instance(), StepOrigin.NO_DUTY, (state, message) -> causes));
    }
    for (SystemDef.Instance instance : system.instances()) {
      for (ProcessDef.TimerDef timer : instance.process().timers()) {
        List<Cause> expiry = List.of(new Cause.Internal(instance, new Input.Expiry(timer.name())));
        internal.add(
            source(
                instance,
                duties++,
                (state, message) -> state.timers().contains(timer.name()) ? expiry : List.of()));
      }
      List<Cause> triggers =
          instance.process().triggers().stream()
              .<Cause>map(name -> new Cause.Internal(instance, new Input.Spontaneous(name)))
              .toList();
      internal.add(source(instance, StepOrigin.NO_DUTY, (state, message) -> triggers));
    }
  }

  private StepOrigin source(SystemDef.Instance instance, int duty, StepOrigin.Causes causes) {
    int index = system.indexOf(instance.name());
    return new StepOrigin(index, machines[index].addSource(), duty, causes);
  }

  private List<Cause> offered(int index, SystemDef.Offer offer) {
    Need need = reduction.ofMessage(offer.to(), offer.message());
    Set<Object> keys = new HashSet<>();
    return offer.values().stream()
        .filter(value -> keys.add(ReducedKeys.of(offer.message(), value, need)))
        .<Cause>map(
            value ->
                new Cause.Offered(
                    index, offer.to(), new Envelope(offer.message(), value, offer.address())))
        .toList();
  }

  int size() {
    return states.size();
  }

  /** Returns the number of queues and timers. */
  int duties() {
    return duties;
  }

  /** Makes {@code state} the one that the other methods speak of. */
  void visit(int state) {
    current = state;
    states.read(state, row);
  }

  InstanceStates.Local local(int instance) {
    return machines[instance].local(row[instance]);
  }

  boolean isSettled() {
    for (int lane = 0; lane < lanes.length; lane++) {
      if (row[machines.length + lane] != QueueStates.EMPTY) {
        return false;
      }
    }
    for (int instance = 0; instance < machines.length; instance++) {
      if (!local(instance).state.timers().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a block is within a run. */
  boolean isBusy() {
    return urgentQueue() != null;
  }

  private @Nullable QueueSteps urgentQueue() {
    for (QueueSteps queue : queues) {
      if (queue.lane.channel.isUrgent() && queue.canDeliver()) {
        return queue;
      }
    }
    return null;
  }

  /** Returns the duties of the timers that do not run. Those of timers come last. */
  BitSet stoppedTimers() {
    BitSet stopped = new BitSet();
    int duty = duties;
    for (int instance = machines.length - 1; instance >= 0; instance--) {
      List<ProcessDef.TimerDef> timers = system.instances().get(instance).process().timers();
      for (int timer = timers.size() - 1; timer >= 0; timer--) {
        stopped.set(--duty, !local(instance).state.timers().contains(timers.get(timer).name()));
      }
    }
    return stopped;
  }

  void forEachStep(Steps steps) {
    QueueSteps urgent = urgentQueue();
    if (urgent != null) {
      urgent.forEach(steps);
      return;
    }
    for (QueueSteps queue : queues) {
      queue.forEach(steps);
    }
    for (int offer = 0; offer < offers.size(); offer++) {
      int cell = machines.length + lanes.length + offer;
      OptionalInt limit = system.offers().get(offer).limit();
      if (limit.isEmpty() || row[cell] < limit.getAsInt()) {
        System.arraycopy(row, 0, consumed, 0, row.length);
        consumed[cell] = limit.isEmpty() ? 0 : row[cell] + 1;
        take(offers.get(offer), 0, consumed, steps);
      }
    }
    for (StepOrigin source : internal) {
      take(source, 0, row, steps);
    }
  }

  /** The steps of one queue from the state that is being visited. */
  private final class QueueSteps implements QueueRules.Contents {
    private final QueueStates lane;
    private final int cell;
    private final int copiesCell;
    private final StepOrigin deliveries;
    private final StepOrigin reports;
    private final StepOrigin earlyReports;
    private int[] messages = new int[0];

    QueueSteps(int index, int copiesCell) {
      this.lane = lanes[index];
      this.cell = machines.length + index;
      this.copiesCell = copiesCell;
      this.deliveries = origin(lane.channel.to(), duties++, QueueEvent.DELIVERY);
      this.reports = origin(lane.channel.from(), duties++, QueueEvent.REPORT);
      this.earlyReports = origin(lane.channel.from(), StepOrigin.NO_DUTY, QueueEvent.EARLY_REPORT);
    }

    private StepOrigin origin(SystemDef.Endpoint port, int duty, QueueEvent event) {
      return source(port.instance(), duty, (state, message) -> List.of(lane.cause(event, message)));
    }

    boolean canDeliver() {
      messages = lane.messagesIn(row[cell]);
      for (int place = 0; place < messages.length; place++) {
        if (!isSaved(place)) {
          return true;
        }
      }
      return false;
    }

    void forEach(Steps steps) {
      messages = lane.messagesIn(row[cell]);
      if (messages.length > 0) {
        QueueRules.forEach(
            lane.channel,
            this,
            lane.channel.duplicates() > 0 ? row[copiesCell] : 0,
            (event, place, overtakes) -> step(event, place, steps));
      }
    }

    private void step(QueueEvent event, int place, Steps steps) {
      System.arraycopy(row, 0, consumed, 0, row.length);
      consumed[cell] = lane.after(row[cell], event, place);
      if (event == QueueEvent.DUPLICATION) {
        consumed[copiesCell]++;
      }
      if (event.isLoss()) {
        steps.step(states.numberOf(consumed), StepOrigin.NO_DUTY, Optional.empty());
      } else {
        take(
            event == QueueEvent.REPORT ? reports : event.isReport() ? earlyReports : deliveries,
            messages[place],
            consumed,
            steps);
      }
    }

    @Override
    public int size() {
      return messages.length;
    }

    @Override
    public Envelope at(int place) {
      return lane.message(messages[place]);
    }

    @Override
    public boolean isSaved(int place) {
      return moves(deliveries, messages[place]).length == 0;
    }

    @Override
    public Optional<BigInteger> priorityAt(int place) {
      return lane.priority(messages[place]);
    }
  }

  private Move[] moves(StepOrigin source, int message) {
    return machines[source.instance()].moves(local(source.instance()), source, message);
  }

  /** {@code start} is the state without the input. */
  private void take(StepOrigin source, int message, int[] start, Steps steps) {
    for (Move move : moves(source, message)) {
      System.arraycopy(start, 0, next, 0, row.length);
      next[source.instance()] = move.after();
      int target = move.faults() ? FAULT : post(move.posts());
      Optional<FindingId> finding = move.finding();
      if (target == POSTED) {
        Optional<FindingId> fault = monitors.follow(move.sightings(), next);
        target = fault.isPresent() ? FAULT : states.numberOf(next);
        finding = fault.isPresent() ? fault : finding;
      }
      steps.step(target, source.duty(), finding);
    }
  }

  private int post(List<Move.Post> posts) {
    boolean blocked = false;
    for (Move.Post post : posts) {
      QueueStates lane = lanes[post.channel()];
      int cell = machines.length + post.channel();
      if (lane.messagesIn(next[cell]).length < lane.channel.capacity()) {
        next[cell] = lane.append(next[cell], post.message());
      } else if (lane.channel.blocking()) {
        return current;
      } else {
        blocked = true;
      }
    }
    return blocked ? BLOCKED : POSTED;
  }
}
