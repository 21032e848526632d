package dev.tetragen.internal.editor.lsp;

import dev.tetragen.internal.editor.format.SpecFormatter;
import dev.tetragen.internal.language.source.Diagnostics;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.*;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The messages about one document. */
final class DocumentService implements TextDocumentService {
  private final Session session;
  private boolean markdown;

  DocumentService(Session session) {
    this.session = session;
  }

  void useMarkdown(boolean editorShowsIt) {
    markdown = editorShowsIt;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    session.change(
        workspace ->
            workspace.put(new SpecDocument(item.getUri(), item.getText(), item.getVersion())));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    session.change(
        workspace -> {
          for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            workspace
                .buffer(id.getUri())
                .map(old -> new SpecDocument(old.uri, edited(old, change), id.getVersion()))
                .ifPresent(workspace::put);
          }
        });
  }

  private static String edited(SpecDocument old, TextDocumentContentChangeEvent change) {
    return change.getRange() == null
        ? change.getText()
        : old.edited(change.getRange(), change.getText());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.change(Workspace::searchAgain);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.change(workspace -> workspace.close(params.getTextDocument().getUri()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return session.answer(
        workspace ->
            Either.forLeft(
                CursorQuery.of(workspace, params).map(CursorQuery::definitions).orElse(List.of())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return session.answer(
        workspace ->
            CursorQuery.of(workspace, params).flatMap(at -> at.hover(markdown)).orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return session.answer(
        workspace ->
            Either.forLeft(
                CursorQuery.of(workspace, params).map(CursorQuery::completions).orElse(List.of())));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return session.answer(
        workspace ->
            workspace
                .projects()
                .document(params.getTextDocument().getUri())
                .map(DocumentService::formatting)
                .orElse(List.of()));
  }

  /** Text that does not parse stays as it is; its diagnostics say why. */
  private static List<TextEdit> formatting(SpecDocument document) {
    String text = document.raw.text();
    return SpecFormatter.format(document.source.path(), text, new Diagnostics())
        .filter(formatted -> !formatted.equals(text))
        .map(formatted -> List.of(new TextEdit(document.wholeRange(), formatted)))
        .orElse(List.of());
  }
}
