package dev.tetragen.internal.cli;

import dev.tetragen.internal.editor.lsp.Connection;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import picocli.CommandLine.*;

@Command(name = "lsp", description = "Serves an editor over standard input and output.")
final class LspCommand extends Subcommand {

  @SuppressWarnings("UnusedVariable") // There is no other transport to choose.
  @Option(names = "--stdio", description = "Changes nothing; some editors pass it.")
  private boolean stdio;

  @Override
  public Integer call() throws IOException {
    // Anything else on standard output would break the protocol.
    System.setOut(System.err);
    boolean shutDown =
        Connection.serve(
            streams().in(),
            new FileOutputStream(FileDescriptor.out),
            streams()::note,
            Library.read());
    return shutDown ? Exit.OK : Exit.FAILED;
  }
}
