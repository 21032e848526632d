package dev.tetragen.internal.capture.text;

import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.log.BadLineException;
import dev.tetragen.log.LogLine;
import dev.tetragen.log.LogReader;
import dev.tetragen.log.Skipped.Reason;
import java.io.IOException;
import java.util.regex.Pattern;

/** Tetragen's log: JSON, a PDU a line. */
final class OwnLog implements Dialect {
  private static final Pattern OBJECT = Pattern.compile("\\s*+\\{\\s*+\"");
  private static final Pattern LATER_VERSION =
      Pattern.compile("\"version\"\\s*+:\\s*+([2-9]|1\\d)");

  private final Harvest harvest;

  OwnLog(Harvest harvest) {
    this.harvest = harvest;
  }

  @Override
  public boolean recognizes(String line) {
    return OBJECT.matcher(line).lookingAt();
  }

  @Override
  public void read(String line, boolean ended) throws IOException {
    try {
      LogLine parsed = LogReader.parse(line, harvest.place());
      harvest.setTime(parsed.time());
      parsed.pdu().ifPresent(harvest::add);
    } catch (BadLineException bad) {
      // Only the first line has the version, so the others would be misread.
      if (LATER_VERSION.matcher(line).find()) {
        throw new IOException(bad.getMessage(), bad);
      }
      harvest.skip(ended ? Reason.DAMAGED : Reason.INCOMPLETE, bad.reason());
    }
  }
}
