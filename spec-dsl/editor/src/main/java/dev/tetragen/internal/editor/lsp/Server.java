package dev.tetragen.internal.editor.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.*;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The messages about the server itself, and about the workspace. */
final class Server implements LanguageServer {
  private final Session session;
  private final DocumentService documents;
  private boolean editorWatchesFiles;

  Server(Session session) {
    this.session = session;
    this.documents = new DocumentService(session);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return session.initialize(
        workspace -> {
          folders(params).forEach(workspace::addFolder);
          Optional<ClientCapabilities> editor = Optional.ofNullable(params.getCapabilities());
          editorWatchesFiles =
              editor
                  .map(ClientCapabilities::getWorkspace)
                  .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                  .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                  .orElse(false);
          documents.useMarkdown(
              editor
                  .map(ClientCapabilities::getTextDocument)
                  .map(TextDocumentClientCapabilities::getHover)
                  .map(HoverCapabilities::getContentFormat)
                  .orElse(List.of())
                  .contains(MarkupKind.MARKDOWN));
          return new InitializeResult(capabilities(), new ServerInfo("tetragen"));
        });
  }

  @SuppressWarnings("deprecation") // Older editors send only a root.
  private static List<String> folders(InitializeParams params) {
    return params.getWorkspaceFolders() == null || params.getWorkspaceFolders().isEmpty()
        ? Optional.ofNullable(params.getRootUri()).stream().toList()
        : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri).toList();
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    capabilities.setDefinitionProvider(true);
    capabilities.setHoverProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", "@")));
    capabilities.setDocumentFormattingProvider(true);
    return capabilities;
  }

  @Override
  public void initialized(InitializedParams params) {
    session.change(
        workspace -> {
          if (editorWatchesFiles) {
            watchFiles();
          }
        });
  }

  /** If the editor declines, files are still found whenever one is opened or saved. */
  private void watchFiles() {
    FileSystemWatcher specs = new FileSystemWatcher();
    specs.setGlobPattern("**/*.tspec");
    Registration watching =
        new Registration(
            "specs",
            "workspace/didChangeWatchedFiles",
            new DidChangeWatchedFilesRegistrationOptions(List.of(specs)));
    var unused = session.client().registerCapability(new RegistrationParams(List.of(watching)));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return session.shutDown();
  }

  @Override
  public void exit() {
    session.exit();
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There are no settings.
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.change(Workspace::searchAgain);
      }

      @Override
      public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        session.change(
            workspace -> {
              params.getEvent().getRemoved().forEach(each -> workspace.removeFolder(each.getUri()));
              params.getEvent().getAdded().forEach(each -> workspace.addFolder(each.getUri()));
            });
      }
    };
  }
}
