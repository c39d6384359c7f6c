package org.allot.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.allot.dsl.ide.Completion;
import org.allot.dsl.ide.Hint;
import org.allot.dsl.ide.Proposal;
import org.allot.dsl.ide.QuickFix;
import org.allot.dsl.ide.Snippet;
import org.allot.dsl.ide.Span;
import org.allot.dsl.text.Names;
import org.allot.model.dsp.Named;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkedString;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The services' answers in the protocol's types. */
final class Replies {
  private Replies() {}

  static Diagnostic diagnostic(OpenText open, org.allot.dsl.text.Diagnostic found) {
    return new Diagnostic(
        open.range(Span.of(found.region())),
        found.message(),
        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "allot",
        found.issue().code());
  }

  static List<CompletionItem> completions(OpenText open, Position caret, ClientFeatures features) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : Completion.at(open.text(), open.offset(caret))) {
      CompletionItem item = new CompletionItem(proposal.label());
      boolean fields = features.snippets() && proposal.isTemplate();
      item.setKind(
          proposal.isTemplate()
              ? CompletionItemKind.Snippet
              : proposal.element().isPresent()
                  ? CompletionItemKind.Reference
                  : CompletionItemKind.Keyword);
      item.setDetail(proposal.help());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      item.setFilterText(proposal.isTemplate() ? proposal.label() : proposal.snippet().text());
      item.setInsertTextFormat(fields ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      if (features.insertsAsIs()) {
        item.setInsertTextMode(InsertTextMode.AsIs);
      }
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  open.range(proposal.replaced()),
                  fields ? withTabStops(proposal.snippet()) : proposal.snippet().text())));
      items.add(item);
    }
    return items;
  }

  private static String withTabStops(Snippet snippet) {
    StringBuilder text = new StringBuilder(snippet.text());
    for (int i = snippet.fields().size(); i > 0; i--) {
      Span field = snippet.fields().get(i - 1);
      text.insert(field.end(), "}").insert(field.offset(), "${" + i + ":");
    }
    return text.toString();
  }

  static List<Either<Command, CodeAction>> fixes(OpenText open, String uri, Range asked) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (org.allot.dsl.text.Diagnostic found : open.document().diagnostics()) {
      if (found.region().offset() <= open.offset(asked.getEnd())
          && open.offset(asked.getStart()) <= found.region().end()) {
        for (QuickFix fix : QuickFix.of(open.document(), found)) {
          CodeAction action = new CodeAction(fix.label());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(diagnostic(open, found)));
          action.setEdit(new WorkspaceEdit(Map.of(uri, open.edits(fix.edits()))));
          actions.add(Either.forRight(action));
        }
      }
    }
    return actions;
  }

  static WorkspaceEdit rename(OpenText open, String uri, Position caret, String newName) {
    Named target = open.target(caret).orElseThrow(() -> refusal("There is no name here"));
    String name = Names.unquote(newName);
    open.symbols()
        .objection(target, name)
        .ifPresent(
            objection -> {
              throw refusal(objection);
            });
    return new WorkspaceEdit(Map.of(uri, open.edits(open.symbols().rename(target, name))));
  }

  /**
   * A client without plain text reads Markdown, in which a block of code keeps names as they are.
   */
  static Hover hover(OpenText open, org.allot.dsl.ide.Hover found, ClientFeatures features) {
    Range range = open.range(found.span());
    return features.plainHovers()
        ? new Hover(new MarkupContent(MarkupKind.PLAINTEXT, found.text()), range)
        : new Hover(List.of(Either.forRight(new MarkedString("text", found.text()))), range);
  }

  static List<InlayHint> hints(OpenText open, Range shown) {
    List<InlayHint> hints = new ArrayList<>();
    for (Hint hint : Hint.of(open.document())) {
      int line = hint.line() - 1;
      if (shown.getStart().getLine() <= line && line <= shown.getEnd().getLine()) {
        InlayHint inlay = new InlayHint(open.endOfLine(line), Either.forLeft(hint.text()));
        inlay.setPaddingLeft(true);
        hints.add(inlay);
      }
    }
    return hints;
  }

  static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }
}
