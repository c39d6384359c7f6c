package org.allot.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.allot.dsl.ide.Completion;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Serves one client. Every model is a file of its own, so there is no workspace to index. */
@NonNullByDefault({})
public final class Server implements LanguageServer {
  private final Documents documents = new Documents();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  private Server() {}

  /** Runs until the client exits or hangs up, and returns whether it asked to shut down first. */
  public static boolean serve(InputStream in, OutputStream out) {
    Server server = new Server();
    ExecutorService threads =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "Allot language server");
              thread.setDaemon(true);
              return thread;
            });
    Lifecycle lifecycle = new Lifecycle(server);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(lifecycle)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .create();
    server.documents.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.submit(
        () -> {
          try {
            return listening.get();
          } finally {
            server.exit();
          }
        });
    threads.execute(Completion::prepare);
    server.ended.join();
    threads.shutdown();
    return lifecycle.isShutDown();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ClientFeatures features = new ClientFeatures(params.getCapabilities());
    documents.use(features);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Full);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(true);

    offered.setDocumentFormattingProvider(true);
    offered.setDocumentSymbolProvider(true);
    if (features.quickFixes()) {
      offered.setCodeActionProvider(true);
    }
    if (features.folding()) {
      offered.setFoldingRangeProvider(true);
    }
    if (features.inlayHints()) {
      offered.setInlayHintProvider(true);
    }
    SemanticTokensLegend legend = new Highlighting(features).legend();
    if (!legend.getTokenTypes().isEmpty()) {
      offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(legend, true));
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(offered, new ServerInfo("Allot")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {

    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(null);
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
        // No model depends on another file.
      }
    };
  }
}
