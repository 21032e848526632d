package dev.tetragen.internal.play;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.tetragen.log.LogLine;
import dev.tetragen.log.LogWriter;
import dev.tetragen.log.LoggedPdu;
import dev.tetragen.reference.NetworkObserver;
import dev.tetragen.runtime.machine.VirtualClock;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What both peers have: a clock, a log, and the answer that is being put together. */
final class Stage implements Closeable {
  private final VirtualClock clock = new VirtualClock();
  private final Map<String, List<Object>> news = new LinkedHashMap<>();
  private final List<NetworkObserver> observers = new ArrayList<>();
  private final Writer log;
  private Consumer<LogLine> pdus = line -> {};

  Stage(Optional<Path> logFile) throws IOException {
    log =
        logFile.isPresent()
            ? Files.newBufferedWriter(logFile.get(), CREATE_NEW)
            : Writer.nullWriter();
    if (logFile.isPresent()) {
      observers.add(new LogWriting(new LogWriter(log), clock::now, true));
    }
    observers.add(
        new NetworkObserver() {
          @Override
          public void dropped(String reason) {
            tell("dropped", reason);
          }
        });
  }

  VirtualClock clock() {
    return clock;
  }

  /** Returns the observers that each SwMI or terminal must be given. */
  List<NetworkObserver> observers() {
    return observers;
  }

  void send(LoggedPdu pdu, Map<String, Object> others) {
    pdus.accept(new LogLine(Optional.of(clock.now()), Optional.of(pdu), others));
  }

  /** Adds to one of the lists in the closing line. */
  void tell(String key, Object value) {
    news.computeIfAbsent(key, first -> new ArrayList<>()).add(value);
  }

  /** Checks a line whole, and only then lets time pass and takes its PDU or its action. */
  LogLine answer(LogLine line, Role role, Consumer<LogLine> pdus) {
    Duration time = line.time().orElse(clock.now());
    if (time.compareTo(clock.now()) < 0) {
      throw new IllegalArgumentException("'t' is before the time of an earlier line");
    }
    Runnable input = inputOf(line, role);
    this.pdus = pdus;
    passUntil(time);
    attempt(input);
    passUntil(time);
    attempt(role::look);
    try {
      log.flush();
    } catch (IOException failure) {
      tell("failures", "the log cannot be written: " + failure.getMessage());
    }
    LogLine closing = LogLine.of(time, new LinkedHashMap<>(news));
    news.clear();
    return closing;
  }

  private Runnable inputOf(LogLine line, Role role) {
    Object action = line.others().get("action");
    if (line.pdu().isEmpty()) {
      if (line.others().containsKey("dir")) {
        throw new IllegalArgumentException("the line has 'dir', but no 'bits'");
      }
      return action == null ? () -> {} : actionOf(new Node("action", action), role);
    }
    LoggedPdu pdu = line.pdu().get();
    if (action != null) {
      throw new IllegalArgumentException("a line may have 'bits' or an 'action', not both");
    } else if (pdu.direction() != role.hears()) {
      throw new IllegalArgumentException("'dir' must be " + wordOf(role.hears()));
    } else if (pdu.protocol() != LoggedPdu.Protocol.CMCE) {
      return () -> tell("dropped", wordOf(pdu.protocol()) + " is not supported");
    }
    return () -> role.receive(pdu);
  }

  private static Runnable actionOf(Node action, Role role) {
    if (action.keys().size() != 1) {
      throw action.fault("must have one key, the action's name");
    }
    String name = action.keys().get(0);
    return role.prepare(name, action.get(name));
  }

  /** A timer whose step throws has been taken off the clock, so this ends. */
  private void passUntil(Duration time) {
    boolean reached = false;
    while (!reached) {
      reached = attempt(() -> clock.advance(time.minus(clock.now())));
    }
  }

  private boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException failure) {
      tell("failures", failure.getMessage() == null ? failure.toString() : failure.getMessage());
      return false;
    }
  }

  private static String wordOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void close() throws IOException {
    log.close();
  }
}
