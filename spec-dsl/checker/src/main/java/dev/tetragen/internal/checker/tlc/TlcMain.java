package dev.tetragen.internal.checker.tlc;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * The main class of the forked JVM. It ends when its standard input does, so that TLC cannot
 * outlive the process that started it, even one that is killed.
 */
public final class TlcMain {
  static final String ALONE = "alone";
  static final String SERVER = "server";
  static final String WORKER = "worker";

  private static final int ORPHANED = 75;

  private TlcMain() {}

  /** The first argument is the role; the others are TLC's. */
  public static void main(String[] arguments) throws Exception {
    Thread watchdog = new Thread(TlcMain::haltAtEndOfInput, "parent watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
    switch (arguments[0]) {
      case SERVER -> ServerMain.serve(rest);
      case WORKER -> WorkerMain.work(rest[0]);
      default -> {
        NoSockets.install();
        tlc2.TLC.main(rest);
      }
    }
  }

  private static void haltAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      System.err.println(closed.getMessage());
    }
    Runtime.getRuntime().halt(ORPHANED);
  }
}
