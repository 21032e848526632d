package dev.tetragen.internal.checker.tlc;

import java.io.IOException;
import java.rmi.NotBoundException;
import java.rmi.RemoteException;
import java.util.concurrent.Semaphore;
import tlc2.TLCGlobals;
import tlc2.tool.distributed.TLCApp;
import tlc2.tool.distributed.TLCServer;

/** TLC's distributed server, in the forked JVM, with the workers' remarks in its own output. */
final class ServerMain extends TLCServer implements RemarkSink {
  private static final long serialVersionUID = 1L;

  private final Semaphore enrolled = new Semaphore(0);

  private ServerMain(TLCApp app) throws IOException, NotBoundException {
    super(app);
  }

  static void serve(String[] arguments) throws InterruptedException, NotBoundException {
    try {
      OneAddressSockets.install();
      TLCGlobals.setNumWorkers(0);
      new ServerMain(TLCApp.create(arguments)).modelCheck();
      System.exit(0);
    } catch (IOException failure) {
      System.out.println(
          "cannot serve: "
              + String.valueOf(failure.getMessage())
                  .replaceAll("; nested exception is:\\s*[\\w.]+", ""));
      System.exit(1);
    }
  }

  @Override
  public void enrol() {
    enrolled.release();
  }

  @Override
  public void remark(String line) {
    if (TlcOutput.isRemark(line)) {
      System.out.println(line);
    }
  }

  /** A plain TLC worker would keep its findings to itself, and the check would pass. */
  @Override
  public String getSpecFileName() throws RemoteException {
    if (!enrolled.tryAcquire()) {
      throw new RemoteException("only `tetragen worker` may join this check");
    }
    return super.getSpecFileName();
  }

  /** Workers get the model, and no other file of this machine. */
  @Override
  public byte[] getFile(String name) throws RemoteException {
    if (!name.matches("\\w+\\.(tla|cfg)")) {
      // Unchecked, as for a missing file: a worker would take a RemoteException for an empty one.
      throw new IllegalArgumentException(name + " is no part of the model");
    }
    return super.getFile(name);
  }
}
