package dev.tetragen.internal.capture.air;

import java.io.IOException;

/** A format's reader, which gives what it finds to a {@link Harvest}. */
public interface Source {
  /** Reads one packet or line. Returns false if there is no more. */
  boolean advance() throws IOException;

  /** Reports what was begun and never ended. */
  void finish();
}
