package dev.tetragen.internal.cli.lsp;

import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Serves one editor. */
public final class Connection {
  private Connection() {}

  /**
   * Returns at {@code exit} or at the end of the input, and says whether {@code shutdown} came
   * first.
   *
   * @param log takes each line that is meant for a person
   */
  public static boolean serve(
      InputStream in, OutputStream out, Consumer<String> log, List<SourceFile> library)
      throws IOException {
    logPlainly(log);
    Session session = new Session(new Workspace(LibraryFolder.of(library)), log);
    Server server = new Server(session);
    ExecutorService reader =
        Executors.newSingleThreadExecutor(
            work -> {
              // It may wait for input for ever.
              Thread thread = new Thread(work, "protocol");
              thread.setDaemon(true);
              return thread;
            });
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .setExceptionHandler(Connection::explain)
            .create();
    session.connect(launcher.getRemoteProxy());
    var unused = launcher.startListening();
    // This runs when the listener is done: at the end of the input.
    reader.execute(session::exit);
    try {
      return session.awaitExit();
    } finally {
      reader.shutdown();
    }
  }

  private static ResponseError explain(Throwable failure) {
    if (failure instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (failure.getCause() != null) {
      return explain(failure.getCause());
    }
    return failure instanceof UnsupportedOperationException
        ? new ResponseError(
            ResponseErrorCode.MethodNotFound, "the server does not offer this", null)
        : new ResponseError(ResponseErrorCode.InternalError, Session.describe(failure), null);
  }

  /** LSP4J reports a faulty message with a stack trace, which tells a user nothing. */
  private static void logPlainly(Consumer<String> log) {
    Logger root = Logger.getLogger("");
    List.of(root.getHandlers()).forEach(root::removeHandler);
    root.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            log.accept("tetragen: " + entry.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
  }
}
