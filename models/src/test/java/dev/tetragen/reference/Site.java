package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.HOME;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.VirtualClock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tetra.ss.Mni;

/**
 * One SwMI with as many users as a test needs, numbered from 1. A terminal is made on first use.
 */
final class Site implements Infrastructure {
  final VirtualClock clock = new VirtualClock();
  final InMemoryDirectory directory;
  final Map<Integer, List<Message>> shown = new HashMap<>();
  final Swmi swmi;
  final List<String> dropped = new ArrayList<>();
  int groupPdus;

  private final Map<Integer, Terminal> terminals = new HashMap<>();
  private final Deque<Runnable> underWay = new ArrayDeque<>();

  /** The call identifiers are shared out among {@code networks}. Everybody has every right. */
  Site(int users, int networks) {
    directory =
        new InMemoryDirectory(
            IntStream.rangeClosed(1, networks).mapToObj(code -> new Mni(901, code)).toList());
    IntStream.rangeClosed(1, users).forEach(user -> directory.addUser(user, HOME));
    swmi =
        Swmi.builder(HOME, clock, directory, this)
            .authority((user, right, subject) -> true)
            .build();
  }

  Terminal terminal(int user) {
    return terminals.computeIfAbsent(
        user,
        first ->
            new Terminal(
                clock,
                user,
                bits -> underWay.add(() -> swmi.fromTerminal(user, bits)),
                news -> shown.computeIfAbsent(user, none -> new ArrayList<>()).add(news)));
  }

  /** Makes a request, and returns what the user is shown of all that follows. */
  List<Message> does(int user, Message request) {
    shown.put(user, new ArrayList<>());
    terminal(user).request(request);
    while (!underWay.isEmpty()) {
      underWay.remove().run();
    }
    return shown.getOrDefault(user, List.of());
  }

  @Override
  public void toTerminal(int user, Bits pdu) {
    underWay.add(() -> terminal(user).receiveAlone(pdu));
  }

  @Override
  public void toGroup(int group, List<Integer> members, Bits pdu) {
    groupPdus++;
    underWay.add(() -> members.forEach(member -> terminal(member).receiveInGroup(pdu)));
  }

  @Override
  public void toSwmi(Mni network, Bits pdu) {}

  @Override
  public void dropped(String reason) {
    dropped.add(reason);
  }
}
