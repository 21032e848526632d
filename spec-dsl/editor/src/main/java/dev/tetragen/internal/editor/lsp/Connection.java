package dev.tetragen.internal.editor.lsp;

import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.GenericEndpoint;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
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
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(Server.class));
    MessageReader json = new MessageReader(methods);
    RemoteEndpoint editor =
        new RemoteEndpoint(
            new StreamMessageConsumer(out, json), endpoint(server, session), Connection::explain);
    json.setMethodProvider(editor);
    session.connect(ServiceEndpoints.toServiceObject(editor, LanguageClient.class));
    reader.execute(
        () -> {
          try {
            new StreamMessageProducer(in, json, editor).listen(editor);
          } catch (JsonRpcException broken) {
            log.accept("tetragen: " + broken.getMessage());
          }
        });
    // This runs when the listener is done: at the end of the input.
    reader.execute(session::exit);
    try {
      return session.awaitExit();
    } finally {
      reader.shutdown();
    }
  }

  /**
   * Answers the requests that {@link MessageReader} has refused, and hands the rest to the server.
   */
  private static Endpoint endpoint(Server server, Session session) {
    return new GenericEndpoint(server) {
      @Override
      public CompletableFuture<?> request(String method, Object parameters) {
        if (!(parameters instanceof ResponseError error)) {
          return super.request(method, parameters);
        }
        ResponseErrorException refusal = new ResponseErrorException(error);
        return method.equals("initialize")
            ? CompletableFuture.failedFuture(refusal)
            : session.answer(
                workspace -> {
                  throw refusal;
                });
      }
    };
  }

  private static ResponseError explain(Throwable failure) {
    if (failure instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (failure.getCause() != null) {
      return explain(failure.getCause());
    }
    return new ResponseError(ResponseErrorCode.InternalError, Session.describe(failure), null);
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
