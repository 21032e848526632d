package dev.tetragen.internal.language.diff.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of the two layouts. The old one is the sender: its rows hold unknown bits. The new one is the
 * receiver: its rows get their bits as the comparison reaches them.
 */
final class Side {
  final Facts facts;

  private final @Nullable Side sender;
  private final Map<List<String>, Node> fields = new HashMap<>();

  /** {@code sender} is null for the sender itself. */
  Side(Facts facts, @Nullable Side sender) {
    this.facts = facts;
    this.sender = sender;
  }

  boolean sends() {
    return sender == null;
  }

  /** Of a length and its content, which have one path, the content is made first and is kept. */
  void register(Node node) {
    fields.putIfAbsent(node.path(), node);
  }

  /** Returns what the sender has under the same name. */
  Optional<Node> namesake(Node node) {
    return sender == null ? Optional.empty() : Optional.ofNullable(sender.fields.get(node.path()));
  }
}
