package org.allot.lsp;

import java.util.ArrayList;
import java.util.List;
import org.allot.dsl.ide.OutlineNode;
import org.allot.model.dsp.DspPackage;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A text's symbols, as a tree or, for an older client, as a list. */
final class DocumentSymbols {
  private DocumentSymbols() {}

  static List<Either<SymbolInformation, DocumentSymbol>> nested(OpenText open) {
    return OutlineNode.of(open.document()).stream()
        .map(node -> Either.<SymbolInformation, DocumentSymbol>forRight(symbol(open, node)))
        .toList();
  }

  private static DocumentSymbol symbol(OpenText open, OutlineNode node) {
    return new DocumentSymbol(
        node.label(),
        kind(node),
        open.range(node.whole()),
        open.range(node.name()),
        node.detail(),
        node.children().stream().map(child -> symbol(open, child)).toList());
  }

  static List<Either<SymbolInformation, DocumentSymbol>> flat(OpenText open, String uri) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (OutlineNode node : OutlineNode.of(open.document())) {
      symbols.add(
          Either.forLeft(
              new SymbolInformation(
                  node.label(), kind(node), new Location(uri, open.range(node.whole())))));
      for (OutlineNode part : node.children()) {
        symbols.add(
            Either.forLeft(
                new SymbolInformation(
                    part.label(),
                    kind(part),
                    new Location(uri, open.range(part.whole())),
                    node.label())));
      }
    }
    return symbols;
  }

  /** Only kinds that the first version of the protocol had. */
  private static SymbolKind kind(OutlineNode node) {
    return switch (node.kind().getClassifierID()) {
      case DspPackage.TASK -> SymbolKind.Function;
      case DspPackage.MESSAGE, DspPackage.FRAME, DspPackage.SEND -> SymbolKind.Field;
      case DspPackage.ECU_TYPE -> SymbolKind.Class;
      case DspPackage.BUS -> SymbolKind.Interface;
      case DspPackage.SUBSYSTEM, DspPackage.ALLOCATION -> SymbolKind.Namespace;
      default -> SymbolKind.Variable;
    };
  }
}
