package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.log.Listing;
import dev.tetragen.internal.log.Recordings;
import dev.tetragen.internal.log.SkipReport;
import dev.tetragen.log.RecordedPdu;
import dev.tetragen.log.Recording;
import dev.tetragen.log.Skipped;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "read",
    description = "Prints the layer 3 PDUs of a capture, or of a TETRA tool's log.")
final class ReadCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "pcap or pcapng with GSMTAP; a log of osmo-tetra, BlueStation or Tetragen; or - for standard input.")
  private Path file = Path.of("-");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json for a log, or chart.")
  private Listing.Format format = Listing.Format.TEXT;

  @Option(
      names = "--ssi",
      split = ",",
      paramLabel = "N",
      description = "Only PDUs from or to these addresses.")
  private List<Integer> addresses = new ArrayList<>();

  @Option(
      names = "--call",
      split = ",",
      paramLabel = "N",
      description = "Only PDUs of the calls with these identifiers.")
  private List<Integer> calls = new ArrayList<>();

  @Option(
      names = "--kind",
      split = ",",
      paramLabel = "NAME",
      description =
          "Only these PDUs, such as D-SETUP; these protocols: cmce, mm, mle; or those that are malformed.")
  private List<String> kinds = new ArrayList<>();

  @Option(
      names = "--all-skipped",
      description = "Tell of everything that is skipped, not only of the first few.")
  private boolean allSkipped;

  private String unit = "line";
  private boolean readerIsGone;

  @Override
  public Integer call() throws IOException {
    addresses.forEach(ssi -> BadSetting.requireInRange(ssi, 0, 0xFFFFFF, "--ssi"));
    calls.forEach(call -> BadSetting.requireInRange(call, 0, 0x3FFF, "--call"));
    if (file.toString().equals("-")) {
      return read(streams().in(), "standard input");
    }
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new Exit(
          Exit.WRONG_CALL, file + (Files.exists(file) ? ": is a folder" : ": no such file"));
    }
    // Unlike a channel's stream, this one can say how much of a named pipe is waiting.
    try (InputStream in = new FileInputStream(file.toFile())) {
      return read(in, file.toString());
    }
  }

  private int read(InputStream in, String name) throws IOException {
    Recordings recordings = LibraryJars.load(Recordings.class);
    SkipReport skipped = new SkipReport(allSkipped, part -> tell(name, part));
    try {
      Listing listing =
          recordings.list(new Listing.Choice(addresses, calls, kinds), format, streams().out());
      Recording recording = recordings.open(flushing(in), skipped);
      unit = recording.hasPackets() ? "packet" : "line";
      for (Optional<RecordedPdu> next = recording.next();
          next.isPresent();
          next = recording.next()) {
        if (readerIsGone) {
          return Exit.OK;
        }
        listing.add(next.get());
      }
      streams().note(listing.finish() + skipped.summary().map(counts -> "; " + counts).orElse(""));
      return Exit.OK;
    } catch (Listing.BadChoice wrong) {
      throw new Exit(Exit.WRONG_CALL, wrong.getMessage());
    } catch (IOException unreadable) {
      throw new Exit(Exit.FAILED, name + ": " + unreadable.getMessage());
    }
  }

  private void tell(String name, Skipped part) {
    String place = name + ", " + unit + " " + part.place();
    streams().note(place + ": " + SkipReport.wordOf(part.reason()) + ": " + part.detail());
  }

  /** What has been found is printed before each wait for more: {@code checkError} flushes. */
  private InputStream flushing(InputStream source) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        readerIsGone = streams().out().checkError();
        return super.read(buffer, offset, length);
      }
    };
  }
}
