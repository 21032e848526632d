package dev.tetragen.internal.checker.tlc;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.rmi.ConnectException;
import java.rmi.Naming;
import java.rmi.NotBoundException;
import java.rmi.RemoteException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tlc2.tool.distributed.TLCServer;
import tlc2.tool.distributed.TLCWorker;
import util.ToolIO;

/** TLC's distributed worker, in the forked JVM. */
final class WorkerMain {
  static final String JOINED = "joined";
  static final String COMPLETED = "completed";

  private static final long RETRY_MILLIS = 200;

  private WorkerMain() {}

  static void work(String serverHost) throws InterruptedException {
    try {
      OneAddressSockets.install();
      RemarkSink server =
          awaitServer(
              "//" + serverHost + ":" + TLCServer.Port + "/" + TLCServer.SERVER_WORKER_NAME);
      server.enrol();
      ToolIO.out = new Forwarder(server);
      TLCWorker.main(new String[] {serverHost});
    } catch (IOException failure) {
      System.out.println(failure.getMessage());
      System.exit(1);
    }
  }

  private static RemarkSink awaitServer(String url) throws IOException, InterruptedException {
    while (true) {
      try {
        return (RemarkSink) Naming.lookup(url);
      } catch (ConnectException | NotBoundException notYet) {
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }

  /**
   * Passes each remark on once, before the states that gave it go back to the server. So a worker
   * that dies loses nothing: its states are searched again.
   */
  private static final class Forwarder extends PrintStream {
    private final RemarkSink server;
    private final Map<String, Boolean> forwarded = new ConcurrentHashMap<>();

    Forwarder(RemarkSink server) {
      super(System.out, true, StandardCharsets.UTF_8);
      this.server = server;
    }

    @Override
    public void println(@Nullable String line) {
      if (line == null) {
        return;
      }
      if (forwarded.containsKey(line) || TlcOutput.isRemark(line)) {
        forwarded.computeIfAbsent(line, this::forward);
      } else if (line.contains("threads ready")) {
        super.println(JOINED);
      } else {
        super.println(line.contains("work completed") ? COMPLETED : line);
      }
    }

    private boolean forward(String line) {
      try {
        server.remark(line);
      } catch (RemoteException lost) {
        super.println("the server is gone");
        Runtime.getRuntime().halt(1);
      }
      return true;
    }
  }
}
