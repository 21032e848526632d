package dev.tetragen.internal.editor.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The requests that the server offers, and what it needs in each message's parameters. */
final class Parameters {
  private interface Shape {
    Optional<String> fault(String path, @Nullable JsonElement value);
  }

  private static final Shape STRING = simple("a string", MessageReader::isString);
  private static final Shape INTEGER = simple("an integer", value -> integer(value).isPresent());
  private static final Shape INDEX =
      simple("an integer from 0", value -> integer(value).orElse(-1) >= 0);
  private static final Shape POSITION = object(Map.of("line", INDEX, "character", INDEX));
  private static final Shape WITH_URI = object(Map.of("uri", STRING));
  private static final Shape DOCUMENT = object(Map.of("textDocument", WITH_URI));
  private static final Shape CURSOR =
      object(Map.of("textDocument", WITH_URI, "position", POSITION));
  private static final Shape EDIT =
      object(
          Map.of(
              "text",
              STRING,
              "range",
              optional(object(Map.of("start", POSITION, "end", POSITION)))));

  private static final Map<String, Shape> REQUESTS =
      Map.of(
          "initialize",
              object(
                  Map.of(
                      "rootUri", optional(STRING), "workspaceFolders", optional(array(WITH_URI)))),
          "shutdown", (path, value) -> Optional.empty(),
          "textDocument/definition", CURSOR,
          "textDocument/hover", CURSOR,
          "textDocument/completion", CURSOR,
          "textDocument/formatting", DOCUMENT);

  private static final Map<String, Shape> NOTIFICATIONS =
      Map.of(
          "textDocument/didOpen",
              object(Map.of("textDocument", object(Map.of("uri", STRING, "text", STRING)))),
          "textDocument/didChange",
              object(
                  Map.of(
                      "textDocument",
                      object(Map.of("uri", STRING, "version", INTEGER)),
                      "contentChanges",
                      array(EDIT))),
          "textDocument/didClose", DOCUMENT,
          "workspace/didChangeWorkspaceFolders",
              object(
                  Map.of(
                      "event",
                      object(Map.of("added", array(WITH_URI), "removed", array(WITH_URI))))));

  private Parameters() {}

  static boolean isRequest(String method) {
    return REQUESTS.containsKey(method);
  }

  static Optional<String> fault(String method, JsonObject message) {
    return Optional.ofNullable(REQUESTS.getOrDefault(method, NOTIFICATIONS.get(method)))
        .flatMap(shape -> shape.fault("params", message.get("params")));
  }

  static Optional<Integer> integer(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive number
            && number.isNumber()
            && number.getAsDouble() == (int) number.getAsDouble()
        ? Optional.of((int) number.getAsDouble())
        : Optional.empty();
  }

  private static Shape simple(String what, Predicate<@Nullable JsonElement> test) {
    return (path, value) -> test.test(value) ? Optional.empty() : mustBe(path, what);
  }

  private static Shape optional(Shape shape) {
    return (path, value) ->
        value == null || value.isJsonNull() ? Optional.empty() : shape.fault(path, value);
  }

  private static Shape object(Map<String, Shape> fields) {
    return (path, value) ->
        value instanceof JsonObject object
            ? new TreeMap<>(fields)
                .entrySet().stream()
                    .flatMap(
                        field ->
                            field
                                .getValue()
                                .fault(path + "." + field.getKey(), object.get(field.getKey()))
                                .stream())
                    .findFirst()
            : mustBe(path, "an object");
  }

  private static Shape array(Shape item) {
    return (path, value) ->
        value instanceof JsonArray array
            ? array.asList().stream()
                .flatMap(each -> item.fault(path + "[]", each).stream())
                .findFirst()
            : mustBe(path, "an array");
  }

  private static Optional<String> mustBe(String path, String what) {
    return Optional.of(path + " must be " + what);
  }
}
