package dev.tetragen.internal.checker;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;

/** The output and the exit code of work that is done, for code that expects a process. */
final class EndedProcess extends Process {
  private final InputStream printed;
  private final int status;

  EndedProcess(byte[] printed, int status) {
    this.printed = new ByteArrayInputStream(printed);
    this.status = status;
  }

  @Override
  public OutputStream getOutputStream() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public InputStream getInputStream() {
    return printed;
  }

  @Override
  public InputStream getErrorStream() {
    return InputStream.nullInputStream();
  }

  @Override
  public int waitFor() {
    return status;
  }

  @Override
  public int exitValue() {
    return status;
  }

  @Override
  public void destroy() {}

  @Override
  public CompletableFuture<Process> onExit() {
    return CompletableFuture.completedFuture(this);
  }
}
