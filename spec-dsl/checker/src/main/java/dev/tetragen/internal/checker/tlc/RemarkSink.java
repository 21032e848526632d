package dev.tetragen.internal.checker.tlc;

import java.rmi.Remote;
import java.rmi.RemoteException;

/** How workers tell the server what the harness prints: TLC's distributed mode has no registers. */
public interface RemarkSink extends Remote {
  /** Announces a worker that will pass its remarks on. */
  void enrol() throws RemoteException;

  void remark(String line) throws RemoteException;
}
