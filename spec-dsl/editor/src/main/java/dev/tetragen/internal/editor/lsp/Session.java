package dev.tetragen.internal.editor.lsp;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The life of a server. It does all work on one thread, in the order in which it was asked. */
final class Session {
  /** How long typing must pause before the specs are checked. */
  private static final long PAUSE_MILLISECONDS = 100;

  private enum Phase {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  // Messages may still arrive after `exit`.
  private final ScheduledExecutorService worker =
      new ScheduledThreadPoolExecutor(1, new ThreadPoolExecutor.DiscardPolicy());
  private final CompletableFuture<Boolean> exit = new CompletableFuture<>();
  private final Workspace workspace;
  private final Consumer<String> log;
  private @Nullable LanguageClient client;
  private @Nullable DiagnosticPublisher problems;
  private Future<?> check = CompletableFuture.completedFuture(false);
  private Phase phase = Phase.NEW;

  Session(Workspace workspace, Consumer<String> log) {
    this.workspace = workspace;
    this.log = log;
  }

  void connect(LanguageClient editor) {
    client = editor;
    problems = new DiagnosticPublisher(editor);
  }

  LanguageClient client() {
    return requireNonNull(client);
  }

  <T> CompletableFuture<T> initialize(Function<Workspace, T> work) {
    return submit(
        () -> {
          if (phase != Phase.NEW) {
            throw refusal(ResponseErrorCode.InvalidRequest, "the server is initialized already");
          }
          phase = Phase.RUNNING;
          return work.apply(workspace);
        });
  }

  <T> CompletableFuture<T> answer(Function<Workspace, @Nullable T> work) {
    return submit(
        () ->
            switch (phase) {
              case NEW -> throw refusal(ResponseErrorCode.ServerNotInitialized, "initialize first");
              case RUNNING -> work.apply(workspace);
              case SHUT_DOWN ->
                  throw refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down");
            });
  }

  /** Changes the workspace, and checks it once no more changes follow. */
  void change(Consumer<Workspace> work) {
    worker.execute(
        () ->
            ifRunning(
                () -> {
                  work.accept(workspace);
                  check.cancel(false);
                  check = worker.schedule(this::check, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
                }));
  }

  private void check() {
    ifRunning(() -> requireNonNull(problems).update(workspace.projects()));
  }

  CompletableFuture<Object> shutDown() {
    return answer(
        ignored -> {
          phase = Phase.SHUT_DOWN;
          return null;
        });
  }

  /** Ends the session, after the answers that are still owed. */
  void exit() {
    worker.execute(() -> exit.complete(phase == Phase.SHUT_DOWN));
  }

  /** Returns whether the editor asked for a shutdown first. */
  boolean awaitExit() {
    try {
      return exit.join();
    } finally {
      worker.shutdownNow();
    }
  }

  private void ifRunning(Runnable work) {
    try {
      if (phase == Phase.RUNNING) {
        work.run();
      }
    } catch (RuntimeException | StackOverflowError failure) {
      log.accept("tetragen: " + describe(failure));
    }
  }

  private <T> CompletableFuture<T> submit(Supplier<@Nullable T> work) {
    return CompletableFuture.supplyAsync(work, worker);
  }

  static String describe(Throwable failure) {
    return "internal error; please report it with the spec that caused it: " + failure;
  }

  private static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
    return new ResponseErrorException(new ResponseError(code, reason, null));
  }
}
