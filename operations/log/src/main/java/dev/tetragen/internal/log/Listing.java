package dev.tetragen.internal.log;

import dev.tetragen.log.RecordedPdu;
import java.io.IOException;
import java.util.List;

/** Prints the chosen PDUs of a recording. */
public interface Listing {
  enum Format {
    TEXT,
    JSON,
    CHART
  }

  /** An empty list chooses all. */
  record Choice(List<Integer> addresses, List<Integer> calls, List<String> kinds) {}

  /** A choice that cannot be printed. */
  final class BadChoice extends Exception {
    private static final long serialVersionUID = 1L;

    public BadChoice(String reason) {
      super(reason, null, false, false);
    }
  }

  void add(RecordedPdu pdu) throws IOException, BadChoice;

  /** Prints what has been held back, and returns the counts for people. */
  String finish() throws IOException;
}
