package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.tlc.NetworkAddress;
import dev.tetragen.internal.checker.tlc.NoVerdict;
import dev.tetragen.internal.checker.tlc.TlcWorker;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.*;

@Command(
    name = "worker",
    description = "Searches states for one `check --serve`, and ends with it.")
final class WorkerCommand extends Subcommand {

  @Parameters(
      paramLabel = "[HOST:]PORT",
      description = "Where the server listens. Default host: loopback.")
  private String server = "";

  @Option(
      names = "--bind",
      paramLabel = "HOST",
      description = "The address at which the server can call back. Default: ${DEFAULT-VALUE}.")
  private String ownHost = NetworkAddress.LOOPBACK;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Threads. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private TlcFlags tlc = new TlcFlags();

  @Override
  public Integer call() throws IOException {
    TlcWorker worker =
        new TlcWorker(NetworkAddress.parse(server), ownHost, threads, tlc.settings());
    streams().note("Waiting for " + worker.server());
    try {
      worker.run(
          Path.of(System.getProperty("java.io.tmpdir")),
          () -> streams().note("Joined " + worker.server()));
    } catch (NoVerdict failure) {
      throw new Exit(Exit.NO_VERDICT, failure.reason());
    }
    streams().note("Done. The server has the verdict.");
    return Exit.OK;
  }
}
