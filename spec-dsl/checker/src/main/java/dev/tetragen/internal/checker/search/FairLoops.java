package dev.tetragen.internal.checker.search;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Looks for a behaviour that waits for a claim's goal for ever. Among the states that wait, it
 * finds the strongly connected parts by Tarjan's method. A behaviour can stay in one under weak
 * fairness if each queue and timer has a step within it, or has none at all in one of its states.
 */
final class FairLoops {
  private final StateGraph graph;
  private final IntPredicate waits;
  private final int duties;
  private final int[] order;
  private final int[] lowest;
  private final int[] nextStep;
  private final boolean[] unfinished;
  private final IntList members = new IntList();
  private int visited;

  private FairLoops(StateGraph graph, IntPredicate waits, int duties) {
    this.graph = graph;
    this.waits = waits;
    this.duties = duties;
    this.order = new int[graph.valuations.size()];
    this.lowest = new int[order.length];
    this.nextStep = new int[order.length];
    this.unfinished = new boolean[order.length];
  }

  /** Returns whether a fair loop, a halt or a range fault breaks the claim with that index. */
  static boolean breaks(StateGraph graph, int claim, int duties) {
    FairLoops loops =
        new FairLoops(graph, state -> !graph.valuations.get(state).goals().get(claim), duties);
    // A run that never ends is fair, whatever else is due.
    return loops.breaksFrom(state -> graph.valuations.get(state).conditions().get(claim))
        || (!graph.busy.isEmpty()
            && new FairLoops(graph, graph.busy::get, duties)
                .breaksFrom(state -> loops.order[state] != 0));
  }

  private boolean breaksFrom(IntPredicate starts) {
    return IntStream.range(0, order.length)
        .filter(starts)
        .anyMatch(state -> waits.test(state) && order[state] == 0 && explore(state));
  }

  private boolean explore(int root) {
    IntList path = new IntList();
    enter(root, path);
    while (path.size() > 0) {
      int state = path.last();
      if (nextStep[state] < graph.firstStep(state + 1)) {
        int target = graph.targets.get(nextStep[state]++);
        if (target == StateSpace.FAULT) {
          return true;
        }
        if (target != StateSpace.BLOCKED && waits.test(target)) {
          if (order[target] == 0) {
            enter(target, path);
          } else if (unfinished[target]) {
            lowest[state] = Math.min(lowest[state], order[target]);
          }
        }
      } else {
        path.removeLast();
        if (lowest[state] < order[state]) {
          lowest[path.last()] = Math.min(lowest[path.last()], lowest[state]);
        } else if (closePart(state)) {
          return true;
        }
      }
    }
    return false;
  }

  private void enter(int state, IntList path) {
    order[state] = ++visited;
    lowest[state] = visited;
    nextStep[state] = graph.firstStep(state);
    unfinished[state] = true;
    members.add(state);
    path.add(state);
  }

  /** Takes the part of {@code root} off the stack, and returns whether it is fair. */
  private boolean closePart(int root) {
    int first = members.size() - 1;
    while (members.get(first) != root) {
      first--;
    }
    BitSet neglected = new BitSet();
    neglected.set(0, duties);
    // What is due counts only between the runs of blocks.
    boolean allBusy =
        IntStream.range(first, members.size()).map(members::get).allMatch(graph.busy::get);
    for (int index = first; index < members.size(); index++) {
      if (allBusy || !graph.busy.get(members.get(index))) {
        neglected.and(dueAndLeaving(members.get(index)));
      } else {
        int state = members.get(index);
        graph.stoppedTimers.forEach(
            (timers, states) -> {
              if (states.get(state)) {
                neglected.andNot(timers);
              }
            });
      }
    }
    while (members.size() > first) {
      unfinished[members.removeLast()] = false;
    }
    return neglected.isEmpty();
  }

  /** Returns the queues and timers that have a step here, but none that stays in the part. */
  private BitSet dueAndLeaving(int state) {
    BitSet due = new BitSet();
    BitSet staying = new BitSet();
    for (int step = graph.firstStep(state); step < graph.firstStep(state + 1); step++) {
      int duty = graph.duties.get(step);
      int target = graph.targets.get(step);
      if (duty != StepOrigin.NO_DUTY) {
        (target >= 0 && unfinished[target] ? staying : due).set(duty);
      }
    }
    due.andNot(staying);
    return due;
  }
}
