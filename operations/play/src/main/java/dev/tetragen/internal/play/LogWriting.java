package dev.tetragen.internal.play;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.log.LogLine;
import dev.tetragen.log.LogWriter;
import dev.tetragen.log.LoggedPdu;
import dev.tetragen.reference.Listening;
import dev.tetragen.reference.NetworkObserver;
import dev.tetragen.reference.Transition;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import tetra.ss.Mni;

/** Writes what a SwMI or a terminal does as a log: the PDUs, and other events if wanted. */
public final class LogWriting implements NetworkObserver {
  private final LogWriter log;
  private final Supplier<Duration> now;
  private final boolean events;

  public LogWriting(LogWriter log, Supplier<Duration> now, boolean events) {
    this.log = log;
    this.now = now;
    this.events = events;
  }

  @Override
  public void uplink(int user, Bits pdu) {
    write(LogLine.of(now.get(), LoggedPdu.up(user, pdu)));
  }

  @Override
  public void downlink(int address, Bits pdu) {
    write(LogLine.of(now.get(), LoggedPdu.down(address, pdu)));
  }

  @Override
  public void betweenSwmis(Mni from, Mni to, Bits pdu) {
    event(
        "isi",
        Json.object(
            "from",
            NetworkPlan.nameOf(from),
            "to",
            NetworkPlan.nameOf(to),
            "bits",
            pdu.toString()));
  }

  @Override
  public void transition(Transition step) {
    Object input = step.input();
    event(
        "transition",
        Json.object(
            "process", step.process(),
            "instance", step.instance(),
            "from", step.from(),
            "input", input instanceof Message ? input.getClass().getSimpleName() : input.toString(),
            "to", step.to()));
  }

  @Override
  public void dropped(String reason) {
    event("dropped", reason);
  }

  @Override
  public void listeningBegan(Listening listening) {
    event("listeningBegan", keysOf(listening));
  }

  @Override
  public void listeningEnded(Listening listening) {
    event("listeningEnded", keysOf(listening));
  }

  private static Map<String, Object> keysOf(Listening listening) {
    return Json.object(
        "listener", listening.listener(),
        "subject", listening.subject(),
        "right", listening.right().name(),
        "call", listening.call());
  }

  private void event(String key, Object value) {
    if (events) {
      write(LogLine.of(now.get(), Map.of(key, value)));
    }
  }

  private void write(LogLine line) {
    try {
      log.write(line);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
