package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensCapabilities;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;

/** Talks to {@code allot lsp} as an editor does, over its standard input and output. */
class LspCommandTest {
  private static final String URI = "untitled:model.dsp";
  private static final TextDocumentIdentifier ID = new TextDocumentIdentifier(URI);
  private static final String MODEL =
      """
      system S
      ecuType Small { cost 14 }
      subsystem Front { maxEcus 1 }
      task \u00dcberwachung { period 10ms wcet 1ms on Frnot }
      allocation A {
        ecu E in Front : Small { \u00dcberwachung }
      }
      """
          .replace("\n", "\r\n");

  private final BlockingQueue<List<Diagnostic>> published = new LinkedBlockingQueue<>();

  @Test
  void servesAnEditingSession() throws Exception {
    InputStream in = System.in;
    PrintStream out = System.out;
    Pipe requests = Pipe.open();
    Pipe replies = Pipe.open();
    try (OutputStream toServer = Channels.newOutputStream(requests.sink());
        PrintStream fromServer = new PrintStream(Channels.newOutputStream(replies.sink()))) {
      System.setIn(Channels.newInputStream(requests.source()));
      System.setOut(fromServer);
      CompletableFuture<Integer> status =
          CompletableFuture.supplyAsync(
              () -> Run.allot("lsp", "--stdio").status(), work -> new Thread(work).start());
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              new Client(), Channels.newInputStream(replies.source()), toServer);
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      InitializeParams hello = new InitializeParams();
      hello.setCapabilities(modernClient());
      assertEquals("Allot", await(server.initialize(hello)).getServerInfo().getName());

      mend(server.getTextDocumentService());
      ask(server.getTextDocumentService());

      await(server.shutdown());
      server.exit();
      assertEquals(0, await(status));
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
  }

  private static ClientCapabilities modernClient() {
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setHover(new HoverCapabilities(List.of(MarkupKind.PLAINTEXT), false));
    text.setCodeAction(
        new CodeActionCapabilities(new CodeActionLiteralSupportCapabilities(), false));
    text.setDocumentSymbol(new DocumentSymbolCapabilities());
    text.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
    text.setSemanticTokens(new SemanticTokensCapabilities(false));
    text.getSemanticTokens().setTokenTypes(List.of("class", "property", "keyword"));
    ClientCapabilities capabilities = new ClientCapabilities();
    capabilities.setTextDocument(text);
    return capabilities;
  }

  private void mend(TextDocumentService service) throws Exception {
    service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "dsp", 1, MODEL)));
    List<Diagnostic> errors = published.poll(1, TimeUnit.MINUTES);
    Range misspelt = new Range(new Position(3, 43), new Position(3, 48));
    assertEquals(List.of(misspelt), errors.stream().map(Diagnostic::getRange).toList());
    CodeAction fix =
        await(service.codeAction(new CodeActionParams(ID, misspelt, new CodeActionContext(errors))))
            .get(0)
            .getRight();
    assertEquals(List.of(new TextEdit(misspelt, "Front")), fix.getEdit().getChanges().get(URI));
    assertEquals(
        List.of("Front"),
        await(service.completion(new CompletionParams(ID, misspelt.getStart()))).getLeft().stream()
            .map(CompletionItem::getLabel)
            .toList());

    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, 2),
            List.of(new TextDocumentContentChangeEvent(MODEL.replace("Frnot", "Front")))));
    assertEquals(List.of(), published.poll(1, TimeUnit.MINUTES));
  }

  private static void ask(TextDocumentService service) throws Exception {
    Position use = new Position(5, 30);
    assertEquals(
        new Position(3, 5),
        await(service.definition(new DefinitionParams(ID, use)))
            .getLeft()
            .get(0)
            .getRange()
            .getStart());
    assertTrue(
        await(service.hover(new HoverParams(ID, use)))
            .getContents()
            .getRight()
            .getValue()
            .endsWith("slack 9 ms"));
    assertEquals(
        2, await(service.rename(new RenameParams(ID, use, "Watch"))).getChanges().get(URI).size());
    Exception refusal =
        assertThrows(
            ExecutionException.class,
            () -> await(service.rename(new RenameParams(ID, new Position(99, 0), "X"))));
    assertEquals("There is no name here", refusal.getCause().getMessage());
    assertEquals(4, await(service.documentSymbol(new DocumentSymbolParams(ID))).size());
    assertEquals(
        List.of(new FoldingRange(4, 6)),
        await(service.foldingRange(new FoldingRangeRequestParams(ID))));
    assertEquals(
        4,
        await(service.inlayHint(new InlayHintParams(ID, new Range(new Position(0, 0), use))))
            .size());
    assertEquals(
        List.of(0, 0, 6, 0, 0, 0, 7, 1, 2, 0, 1, 0, 7, 0, 0),
        await(service.semanticTokensFull(new SemanticTokensParams(ID))).getData().subList(0, 15));
    assertFalse(
        await(service.formatting(new DocumentFormattingParams(ID, new FormattingOptions())))
            .isEmpty());
  }

  private static <T> T await(CompletableFuture<T> reply) throws Exception {
    return reply.get(1, TimeUnit.MINUTES);
  }

  @NonNullByDefault({})
  private final class Client implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      published.add(params.getDiagnostics());
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return new CompletableFuture<>();
    }

    @Override
    public void logMessage(MessageParams message) {}
  }
}
