package org.allot.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.allot.dsl.ide.SourceEdits;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The open texts. Requests are answered in turn, each on the text that it was asked about. */
@NonNullByDefault({})
final class Documents implements TextDocumentService {
  private final Map<String, OpenText> texts = new HashMap<>();
  private LanguageClient client;
  private ClientFeatures features;

  void connect(LanguageClient remote) {
    client = remote;
  }

  void use(ClientFeatures declared) {
    features = declared;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    update(item.getUri(), item.getVersion(), item.getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    List<TextDocumentContentChangeEvent> changes = params.getContentChanges();
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    if (!changes.isEmpty()) {
      update(id.getUri(), id.getVersion(), changes.get(changes.size() - 1).getText());
    }
  }

  private void update(String uri, Integer version, String text) {
    OpenText open = new OpenText(text);
    texts.put(uri, open);
    client.publishDiagnostics(
        new PublishDiagnosticsParams(
            uri,
            open.document().diagnostics().stream()
                .map(found -> Replies.diagnostic(open, found))
                .toList(),
            features.versionedDiagnostics() ? version : null));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    texts.remove(uri);
    client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The text is known already.
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, Function<OpenText, T> question) {
    OpenText open = texts.get(id.getUri());
    try {
      return open == null
          ? CompletableFuture.failedFuture(Replies.refusal(id.getUri() + " is not open"))
          : CompletableFuture.completedFuture(question.apply(open));
    } catch (ResponseErrorException refusal) {
      return CompletableFuture.failedFuture(refusal);
    }
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        open -> Either.forLeft(Replies.completions(open, params.getPosition(), features)));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return this.<@Nullable Hover>answer(
        params.getTextDocument(),
        open -> {
          Optional<org.allot.dsl.ide.Hover> found =
              org.allot.dsl.ide.Hover.at(
                  open.document(), open.symbols(), open.offset(params.getPosition()));
          return found.isEmpty() ? null : Replies.hover(open, found.get(), features);
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    String uri = params.getTextDocument().getUri();
    return answer(
        params.getTextDocument(),
        open ->
            Either.forLeft(
                open.target(params.getPosition()).stream()
                    .map(target -> new Location(uri, open.range(open.symbols().definition(target))))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    String uri = params.getTextDocument().getUri();
    return answer(
        params.getTextDocument(),
        open -> {
          List<Range> uses = new ArrayList<>(open.uses(params.getPosition()));
          if (!params.getContext().isIncludeDeclaration()) {
            open.target(params.getPosition())
                .ifPresent(target -> uses.remove(open.range(open.symbols().definition(target))));
          }
          return uses.stream().map(range -> new Location(uri, range)).toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        params.getTextDocument(),
        open -> open.uses(params.getPosition()).stream().map(DocumentHighlight::new).toList());
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    TextDocumentIdentifier id = params.getTextDocument();
    return answer(
        id, open -> Replies.rename(open, id.getUri(), params.getPosition(), params.getNewName()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    TextDocumentIdentifier id = params.getTextDocument();
    List<String> only = params.getContext().getOnly();
    boolean wanted =
        features.quickFixes()
            && (only == null
                || only.contains(CodeActionKind.QuickFix)
                || only.contains(CodeActionKind.Empty));
    return answer(
        id, open -> wanted ? Replies.fixes(open, id.getUri(), params.getRange()) : List.of());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        open -> open.edits(SourceEdits.format(open.text()).orElse(List.of())));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    TextDocumentIdentifier id = params.getTextDocument();
    return answer(
        id,
        open ->
            features.nestedSymbols()
                ? DocumentSymbols.nested(open)
                : DocumentSymbols.flat(open, id.getUri()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            SourceEdits.foldable(open.text()).stream()
                .limit(features.mostFolds())
                .map(
                    span ->
                        new FoldingRange(
                            open.position(span.offset()).getLine(),
                            open.position(span.end()).getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return answer(params.getTextDocument(), open -> Replies.hints(open, params.getRange()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(params.getTextDocument(), new Highlighting(features)::of);
  }
}
