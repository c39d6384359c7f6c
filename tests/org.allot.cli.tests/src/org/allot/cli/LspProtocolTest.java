package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.lsp.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The language server's side of the protocol, byte by byte. Single quotes stand for double ones.
 */
class LspProtocolTest {
  private static final String AT =
      "{'textDocument':{'uri':'a:a'},'position':{'line':0,'character':20}}";
  private static final String HOVER = request("textDocument/hover", AT);
  private static final String SHUTDOWN = request("shutdown", "null");
  private static final String EXIT = "{'jsonrpc':'2.0','method':'exit'}";
  private static final String OPEN =
      "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'uri':'a:a','languageId':'dsp','version':7,'text':"
          + "'system S subsystem F { ecu E } ecuType K { cost 10.000 } '}}}";

  private boolean orderly;

  private static String request(String method, String params) {
    return "{'jsonrpc':'2.0','id':1,'method':'" + method + "','params':" + params + "}";
  }

  private static String initialize(String features) {
    return request("initialize", "{'capabilities':{'textDocument':{" + features + "}}}");
  }

  private List<String> session(String... messages) {
    StringBuilder input = new StringBuilder();
    for (String message : messages) {
      input.append("Content-Length: " + message.length() + "\r\n\r\n" + message.replace('\'', '"'));
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    orderly =
        Server.serve(
            new ByteArrayInputStream(input.toString().getBytes(StandardCharsets.UTF_8)), output);
    return Stream.of(output.toString(StandardCharsets.UTF_8).split("Content-Length: \\d+\r\n\r\n"))
        .skip(1)
        .map(reply -> reply.replace('"', '\''))
        .toList();
  }

  /** For each message of the server, its error code, or else "ok". */
  private List<String> outcomes(String... messages) {
    return session(messages).stream()
        .map(
            reply ->
                Pattern.compile("'error':\\{'code':(-\\d+)")
                    .matcher(reply)
                    .results()
                    .map(code -> code.group(1))
                    .findFirst()
                    .orElse("ok"))
        .toList();
  }

  @Test
  void beforeInitializeItRefusesRequestsAndDropsNotifications() {
    assertEquals(
        List.of("-32002", "-32002", "-32002"),
        outcomes(OPEN, HOVER, request("other", "{}"), SHUTDOWN, EXIT));
    assertFalse(orderly);
  }

  @Test
  void afterShutdownItOnlyExits() {
    assertEquals(
        List.of("ok", "ok", "-32600", "-32600", "-32600"),
        outcomes(initialize(""), SHUTDOWN, OPEN, HOVER, SHUTDOWN, initialize(""), EXIT));
    assertTrue(orderly);
  }

  @Test
  void aWrongRequestGetsItsErrorAndTheSessionGoesOn() {
    assertEquals(
        List.of("ok", "-32600", "-32601", "-32601", "-32601", "-32602", "-32602", "ok", "ok"),
        outcomes(
            initialize(""),
            initialize(""),
            request("other", "{}"),
            request("$/other", "{}"),
            request("textDocument/signatureHelp", AT),
            request("textDocument/hover", "{}"),
            request("textDocument/hover", "null"),
            OPEN,
            HOVER));
    assertFalse(orderly);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'semanticTokens':{'tokenTypes':['number']}                       | semanticTokensProvider
      'inlayHint':{}                                                   | inlayHintProvider
      'foldingRange':{}                                                | foldingRangeProvider
      'semanticTokens':{'tokenTypes':['number','macro']}               | 'tokenTypes':['number']
      'codeAction':{'codeActionLiteralSupport':{}}                     | codeActionProvider
      'codeAction':{'codeActionLiteralSupport':{}}                     | 'kind':'quickfix'
      'publishDiagnostics':{'versionSupport':true}                     | 'version':7
      'hover':{'contentFormat':['plaintext']}                          | plaintext
      'documentSymbol':{'hierarchicalDocumentSymbolSupport':true}      | selectionRange
      'completion':{'completionItem':{'snippetSupport':true}}          | ${1:
      'completion':{'completionItem':{'insertTextModeSupport':{'valueSet':[1]}}} | insertTextMode
      """)
  void aFeatureIsUsedOnlyIfTheClientDeclaresIt(String feature, String sign) {
    assertTrue(transcript(feature).contains(sign));
    assertFalse(transcript("").contains(sign));
  }

  private String transcript(String features) {
    String all = "'range':{'start':{'line':0,'character':0},'end':{'line':1,'character':0}}";
    String replies =
        String.join(
            "\n",
            session(
                initialize(features),
                OPEN,
                HOVER,
                request("textDocument/completion", AT.replace("20", "99")),
                request("textDocument/documentSymbol", AT),
                request(
                    "textDocument/codeAction",
                    "{'textDocument':{'uri':'a:a'},'context':{'diagnostics':[]}," + all + "}")));
    assertFalse(replies.contains("'error'"), replies);
    return replies;
  }
}
