package dev.tetragen.internal.editor.lsp;

import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.InvalidParams;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.InvalidRequest;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.MethodNotFound;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.ParseError;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.Reader;
import java.io.StringReader;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Reads a message, and gives a faulty one the error that JSON-RPC has for it. LSP4J alone leaves
 * some unanswered, and passes missing parameters on as null.
 *
 * <p>A well-formed request that must be refused gets a {@link ResponseError} for its parameters,
 * since the answer also depends on whether the server is running.
 */
final class MessageReader extends MessageJsonHandler {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  MessageReader(Map<String, JsonRpcMethod> methods) {
    super(methods);
  }

  @Override
  public Message parseMessage(Reader text) {
    JsonObject json = object(text);
    if (!json.has("method") && (json.has("result") || json.has("error"))) {
      return super.parseMessage(new StringReader(json.toString()));
    }
    RequestMessage request = new RequestMessage();
    if (isString(json.get("id"))) {
      request.setId(json.get("id").getAsString());
    } else if (json.has("id")) {
      request.setId(
          Parameters.integer(json.get("id"))
              .orElseThrow(
                  () ->
                      issue(request, InvalidRequest, "'id' must be a string or a 32-bit integer")));
    }
    if (!new JsonPrimitive("2.0").equals(json.get("jsonrpc")) || !isString(json.get("method"))) {
      throw issue(request, InvalidRequest, "a message needs 'jsonrpc': '2.0' and a 'method'");
    }
    String method = json.get("method").getAsString();
    request.setMethod(method);
    if (json.has("id") && !Parameters.isRequest(method)) {
      request.setParams(
          new ResponseError(MethodNotFound, "the server does not offer " + method, null));
      return request;
    }
    Optional<String> fault = Parameters.fault(method, json);
    if (fault.isEmpty()) {
      try {
        return super.parseMessage(new StringReader(json.toString()));
      } catch (MessageIssueException | JsonParseException illTyped) {
        fault = Optional.of("a parameter has the wrong type");
      }
    }
    String reason = method + ": " + fault.get();
    if (!json.has("id")) {
      throw issue(new NotificationMessage(), InvalidParams, reason);
    }
    request.setParams(new ResponseError(InvalidParams, reason, null));
    return request;
  }

  private static JsonObject object(Reader text) {
    JsonElement json;
    try {
      json = STRICT.fromJson(text, JsonElement.class);
    } catch (JsonParseException malformed) {
      json = null;
    }
    if (json instanceof JsonObject object) {
      return object;
    }
    throw json == null
        ? issue(new RequestMessage(), ParseError, "the message is not JSON")
        : issue(new RequestMessage(), InvalidRequest, "the message is not an object");
  }

  static boolean isString(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isString();
  }

  /** LSP4J answers this for a request, and logs it for a notification. */
  private static MessageIssueException issue(
      Message message, ResponseErrorCode code, String reason) {
    return new MessageIssueException(message, new MessageIssue(reason, code.getValue()));
  }
}
