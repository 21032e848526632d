package dev.tetragen.checker.tlc;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The main class of the forked JVM. It ends when its standard input does, so that TLC cannot
 * outlive the process that started it, even one that is killed.
 */
public final class TlcMain {
  private static final int ORPHANED = 75;

  private TlcMain() {}

  public static void main(String[] arguments) throws Exception {
    Thread watchdog = new Thread(TlcMain::haltAtEndOfInput, "parent watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    tlc2.TLC.main(arguments);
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
