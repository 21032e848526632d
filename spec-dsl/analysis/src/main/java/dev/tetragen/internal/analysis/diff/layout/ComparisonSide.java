package dev.tetragen.internal.analysis.diff.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of the two layouts. The old one is the sender: its rows hold unknown bits. The new one is the
 * receiver: its rows get their bits as the comparison reaches them.
 */
final class ComparisonSide {
  final SenderFacts facts;

  private final @Nullable ComparisonSide sender;
  private final Map<List<String>, LayoutNode> fields = new HashMap<>();

  /** {@code sender} is null for the sender itself. */
  ComparisonSide(SenderFacts facts, @Nullable ComparisonSide sender) {
    this.facts = facts;
    this.sender = sender;
  }

  boolean sends() {
    return sender == null;
  }

  /** Of a length and its content, which have one path, the content is made first and is kept. */
  void register(LayoutNode node) {
    fields.putIfAbsent(node.path(), node);
  }

  /** Returns what the sender has under the same name. */
  Optional<LayoutNode> namesake(LayoutNode node) {
    return sender == null ? Optional.empty() : Optional.ofNullable(sender.fields.get(node.path()));
  }
}
