package org.allot.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemInsertTextModeSupportCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.SemanticTokensCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/** What a client has declared beyond version 2 of the protocol, which every client speaks. */
@NonNullByDefault({})
final class ClientFeatures {
  private final Optional<TextDocumentClientCapabilities> declared;

  /** Null declares nothing. */
  ClientFeatures(ClientCapabilities capabilities) {
    declared = Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
  }

  private Optional<CompletionItemCapabilities> completionItems() {
    return declared
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem);
  }

  boolean snippets() {
    return completionItems().map(CompletionItemCapabilities::getSnippetSupport).orElse(false);
  }

  boolean insertsAsIs() {
    return completionItems()
        .map(CompletionItemCapabilities::getInsertTextModeSupport)
        .map(CompletionItemInsertTextModeSupportCapabilities::getValueSet)
        .filter(modes -> modes.contains(InsertTextMode.AsIs))
        .isPresent();
  }

  boolean plainHovers() {
    return declared
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .filter(formats -> formats.contains(MarkupKind.PLAINTEXT))
        .isPresent();
  }

  boolean versionedDiagnostics() {
    return declared
        .map(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getVersionSupport)
        .orElse(false);
  }

  boolean quickFixes() {
    return declared
        .map(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean nestedSymbols() {
    return declared
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean folding() {
    return declared.map(TextDocumentClientCapabilities::getFoldingRange).isPresent();
  }

  int mostFolds() {
    return declared
        .map(TextDocumentClientCapabilities::getFoldingRange)
        .map(FoldingRangeCapabilities::getRangeLimit)
        .filter(limit -> limit >= 0)
        .orElse(Integer.MAX_VALUE);
  }

  boolean inlayHints() {
    return declared.map(TextDocumentClientCapabilities::getInlayHint).isPresent();
  }

  /** None for a client without semantic tokens. */
  List<String> tokenTypes() {
    return declared
        .map(TextDocumentClientCapabilities::getSemanticTokens)
        .map(SemanticTokensCapabilities::getTokenTypes)
        .orElse(List.of());
  }
}
