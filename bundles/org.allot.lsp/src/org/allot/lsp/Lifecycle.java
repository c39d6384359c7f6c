package org.allot.lsp;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethodProvider;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Lets through to a server only what the protocol allows at this point of a session, and refuses
 * the rest with the prescribed error. LSP4J itself hands on everything.
 */
@NonNullByDefault({})
final class Lifecycle implements Endpoint, JsonRpcMethodProvider {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private final Endpoint server;
  private final Map<String, JsonRpcMethod> methods;
  private volatile Phase phase = Phase.NEW;

  Lifecycle(LanguageServer server) {
    this.server = ServiceEndpoints.toEndpoint(server);
    methods = ServiceEndpoints.getSupportedMethods(server.getClass());
  }

  boolean isShutDown() {
    return phase == Phase.SHUT_DOWN;
  }

  @Override
  public Map<String, JsonRpcMethod> supportedMethods() {
    return methods;
  }

  @Override
  public CompletableFuture<?> request(String method, Object params) {
    boolean starts = method.equals("initialize");
    if (phase == Phase.NEW && !starts) {
      return refusal(ResponseErrorCode.ServerNotInitialized, "The first request is initialize");
    } else if (phase == Phase.SHUT_DOWN) {
      return refusal(ResponseErrorCode.InvalidRequest, "The server is shut down");
    } else if (phase == Phase.SERVING && starts) {
      return refusal(ResponseErrorCode.InvalidRequest, "The server is initialized already");
    } else if (!methods.containsKey(method) || methods.get(method).isNotification()) {
      return unsupported(method);
    }
    // A client that declares nothing may leave out its capabilities.
    String faults = starts && params != null ? "" : faults(method, params);
    if (!faults.isEmpty()) {
      return refusal(ResponseErrorCode.InvalidParams, faults);
    }
    phase = method.equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
    try {
      return server.request(method, params);
    } catch (RuntimeException e) {
      if (isUnsupported(e)) {
        return unsupported(method);
      }
      throw e;
    }
  }

  /** Nobody waits for an answer, so what cannot be served is dropped. */
  @Override
  public void notify(String method, Object params) {
    boolean due =
        method.equals("exit")
            || phase == Phase.SERVING
                && methods.containsKey(method)
                && methods.get(method).isNotification()
                && faults(method, params).isEmpty();
    try {
      if (due) {
        server.notify(method, params);
      }
    } catch (RuntimeException e) {
      if (!isUnsupported(e)) {
        throw e;
      }
    }
  }

  /** The required members that are missing; empty if none is. */
  private String faults(String method, Object params) {
    if (params == null) {
      return methods.get(method).getParameterTypes().length == 0 ? "" : method + " needs params";
    }
    NotificationMessage message = new NotificationMessage();
    message.setMethod(method);
    message.setParams(params);
    try {
      new ReflectiveMessageValidator().consume(message);
      return "";
    } catch (MessageIssueException e) {
      return e.getIssues().stream().map(MessageIssue::getText).collect(Collectors.joining("\n"));
    }
  }

  /** This is what LSP4J's interfaces do in each method that a server does not override. */
  private static boolean isUnsupported(Throwable fault) {
    return fault instanceof UnsupportedOperationException
        || fault.getCause() != null && isUnsupported(fault.getCause());
  }

  private static CompletableFuture<?> unsupported(String method) {
    return refusal(ResponseErrorCode.MethodNotFound, "The server does not offer " + method);
  }

  private static CompletableFuture<?> refusal(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }
}
