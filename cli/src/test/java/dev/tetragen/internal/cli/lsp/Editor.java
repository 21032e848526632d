package dev.tetragen.internal.cli.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.cli.Tetragen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.eclipse.lsp4j.*;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An LSP4J client, with {@code tetragen lsp} running as a process of its own. */
final class Editor implements LanguageClient, AutoCloseable {
  /** Only ends a test that would otherwise hang. */
  private static final long PATIENCE_SECONDS = 60;

  final Process process;
  final LanguageServer server;
  final Path log;
  private final Map<String, List<Diagnostic>> problems = new ConcurrentHashMap<>();
  private final Semaphore news = new Semaphore(0);
  private final Map<String, String> texts = new HashMap<>();
  private int version;

  Editor(Path scratch, String... javaOptions) throws IOException {
    log = scratch.resolve("server.log");
    process = startServer(log, javaOptions);
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    server = launcher.getRemoteProxy();
    var unused = launcher.startListening();
  }

  static Process startServer(Path log, String... javaOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(javaOptions));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Tetragen.class.getName(), "lsp", "--stdio"));
    return new ProcessBuilder(command).redirectError(log.toFile()).start();
  }

  static <T> T await(CompletableFuture<T> answer) throws Exception {
    return answer.get(PATIENCE_SECONDS, SECONDS);
  }

  void initialize(Path... folders) throws Exception {
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(null, text, null));
    params.setWorkspaceFolders(
        Arrays.stream(folders).map(each -> new WorkspaceFolder(uri(each), "folder")).toList());
    await(server.initialize(params));
    server.initialized(new InitializedParams());
  }

  static String uri(Path path) {
    return path.toUri().toString();
  }

  void open(String uri, String text) {
    texts.put(uri, text);
    server
        .getTextDocumentService()
        .didOpen(
            new DidOpenTextDocumentParams(new TextDocumentItem(uri, "tspec", ++version, text)));
  }

  /** Sends only the range that changes. */
  void replace(String uri, String old, String replacement) {
    Range range = new Range(at(uri, "^" + old), at(uri, old + "^"));
    texts.put(uri, texts.get(uri).replace(old, replacement));
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(range, replacement))));
  }

  void closeFile(String uri) {
    server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(id(uri)));
  }

  /** Returns the place of the {@code ^} in a quotation from an open file. */
  Position at(String uri, String quotation) {
    String text = texts.get(uri);
    assertThat(text).containsOnlyOnce(quotation.replace("^", ""));
    String before =
        text.substring(0, text.indexOf(quotation.replace("^", "")) + quotation.indexOf('^'));
    return new Position(
        before.split("\n", -1).length - 1, before.length() - before.lastIndexOf('\n') - 1);
  }

  List<? extends Location> definition(String uri, String quotation) throws Exception {
    DefinitionParams params = new DefinitionParams(id(uri), at(uri, quotation));
    return await(server.getTextDocumentService().definition(params)).getLeft();
  }

  Hover hover(String uri, String quotation) throws Exception {
    return await(
        server.getTextDocumentService().hover(new HoverParams(id(uri), at(uri, quotation))));
  }

  List<String> completion(String uri, String quotation) throws Exception {
    CompletionParams params = new CompletionParams(id(uri), at(uri, quotation));
    return await(server.getTextDocumentService().completion(params)).getLeft().stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  List<? extends TextEdit> formatting(String uri) throws Exception {
    DocumentFormattingParams params =
        new DocumentFormattingParams(id(uri), new FormattingOptions(8, false));
    return await(server.getTextDocumentService().formatting(params));
  }

  private static TextDocumentIdentifier id(String uri) {
    return new TextDocumentIdentifier(uri);
  }

  /** Waits until a file has been reported with just these codes. */
  List<Diagnostic> awaitProblems(String uri, String... codes) throws Exception {
    while (!problems.containsKey(uri)
        || !problems.get(uri).stream()
            .map(problem -> problem.getCode().getLeft())
            .toList()
            .equals(List.of(codes))) {
      assertThat(news.tryAcquire(PATIENCE_SECONDS, SECONDS))
          .as("%s in %s, among %s; %s", List.of(codes), uri, problems, Files.readString(log))
          .isTrue();
    }
    return problems.get(uri);
  }

  /** Shuts the server down, and returns the files that are left with problems. */
  List<String> finish() throws Exception {
    await(server.shutdown());
    server.exit();
    assertThat(exitCode()).isZero();
    assertThat(log).isEmptyFile();
    return problems.keySet().stream().filter(uri -> !problems.get(uri).isEmpty()).toList();
  }

  int exitCode() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, SECONDS)).isTrue();
    return process.exitValue();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    problems.put(params.getUri(), params.getDiagnostics());
    news.release();
  }

  @Override
  public void telemetryEvent(Object object) {}

  @Override
  public void showMessage(MessageParams params) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams params) {}

  @Override
  public void close() {
    process.destroy();
  }
}
