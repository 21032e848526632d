package dev.tetragen.internal.checker.tlc;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lends this machine to one distributed check. */
public record TlcWorker(NetworkAddress server, String ownHost, int threads, TlcSettings settings) {
  public TlcWorker {
    BadSetting.requireInRange(threads, 1, 1024, "the number of threads");
  }

  /** Waits for the server, and returns when its search is over; or throws {@link NoVerdict}. */
  public void run(Path scratchParent, Runnable onJoining) throws IOException {
    List<String> jvmOptions = new ArrayList<>(server.jvmOptions(ownHost));
    jvmOptions.add("-Dtlc2.tool.distributed.TLCWorker.threadCount=" + threads);
    try (Scratch scratch = Scratch.in(scratchParent)) {
      Process process =
          scratch.startJava(settings, jvmOptions, List.of(TlcMain.WORKER, server.host()));
      AtomicBoolean timedOut = Scratch.killAfter(process, settings.timeLimit().toNanos());
      TlcOutput rest = new TlcOutput(progress -> {});
      int completed = 0;
      BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.equals(WorkerMain.JOINED)) {
          onJoining.run();
        } else if (line.equals(WorkerMain.COMPLETED)) {
          completed++;
        } else if (!line.isBlank()
            && !line.matches("(TLC Worker|Parsing|Semantic|Starting|\\s+at ).*")) {
          rest.accept(line);
        }
      }
      if (completed == 0) {
        throw new NoVerdict(
            "the worker for "
                + server
                + " ended early: "
                + (timedOut.get()
                    ? "the time limit of " + settings.timeLimit().toSeconds() + " s was reached"
                    : rest.lastWords().isEmpty() ? "it was killed" : rest.lastWords()));
      }
    }
  }
}
