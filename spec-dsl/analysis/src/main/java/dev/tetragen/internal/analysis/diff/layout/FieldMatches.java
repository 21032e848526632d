package dev.tetragen.internal.analysis.diff.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which field is read as which. Bits alone cannot tell two renamed fields from two that have
 * changed places, so names do: a field must go to the one whose path is most like its own.
 */
final class FieldMatches {
  private static final int SAME_PATH = Integer.MAX_VALUE;

  private record Link(LayoutNode sent, LayoutNode received, int condition) {}

  private final SenderFacts facts;
  private final Bdd bdd;
  private final List<Link> links = new ArrayList<>();
  private final Set<LayoutNode> receivers = new LinkedHashSet<>();

  FieldMatches(SenderFacts facts) {
    this.facts = facts;
    this.bdd = facts.bdd;
  }

  /** {@code informs} is false for bits that say nothing to the reader of a value. */
  void add(LayoutNode sent, LayoutNode received, int condition, boolean informs) {
    if (!(received instanceof NumberNode cell) || cell.role.isShown()) {
      receivers.add(received);
    }
    if (informs) {
      links.add(new Link(sent, received, condition));
    }
  }

  /** Returns a condition under which some field is read as another. */
  int misnamed() {
    Map<LayoutNode, Integer> best = new HashMap<>();
    Set<List<String>> sentPaths = new HashSet<>();
    Set<List<String>> receivedPaths = new HashSet<>();
    receivers.forEach(node -> receivedPaths.add(node.path()));
    for (Link link : links) {
      sentPaths.add(link.sent.path());
      best.merge(link.sent, likeness(link.sent, link.received), Math::max);
      best.merge(link.received, likeness(link.sent, link.received), Math::max);
    }
    List<LayoutNode> unsettled =
        receivers.stream().filter(node -> best.getOrDefault(node, 0) < SAME_PATH).toList();
    for (Link link : links) {
      if (link.sent.path().equals(link.received.path())) {
        continue;
      }
      int wrong =
          (receivedPaths.contains(link.sent.path()) && receivers.contains(link.received))
                  || sentPaths.contains(link.received.path())
                  || unsettled.stream().anyMatch(rival -> prefer(link.sent, rival, best))
              ? link.condition
              : bdd.and(link.condition, otherValueUnderTheSameName(link));
      if (facts.allow(wrong)) {
        return wrong;
      }
    }
    return Bdd.FALSE;
  }

  /** Returns whether two nodes are more like each other than like any that they are linked to. */
  private boolean prefer(LayoutNode sent, LayoutNode rival, Map<LayoutNode, Integer> best) {
    bdd.spend(1, 0);
    return likeness(sent, rival)
        > Math.max(best.getOrDefault(sent, 0), best.getOrDefault(rival, 0));
  }

  /** A field that has moved into or out of an element keeps the last part of its path. */
  private static int otherValueUnderTheSameName(Link link) {
    return link.sent instanceof NumberNode sent
            && link.received instanceof NumberNode received
            && sent.role == NumberNode.Role.FIELD
            && received.role == NumberNode.Role.FIELD
            && !isMade(last(sent))
            && last(sent).equals(last(received))
        ? Meanings.differ(sent, received)
        : Bdd.FALSE;
  }

  private static String last(LayoutNode node) {
    return node.path().isEmpty() ? "$" : node.path().get(node.path().size() - 1);
  }

  /** Returns whether a part of a path is an index or the like, and no name from the spec. */
  private static boolean isMade(String part) {
    return part.startsWith("$") || part.startsWith("[");
  }

  private static int likeness(LayoutNode sent, LayoutNode received) {
    if (sent.path().equals(received.path())) {
      return SAME_PATH;
    }
    List<String> left = new ArrayList<>(received.path());
    int shared = 0;
    for (String part : sent.path()) {
      if (!isMade(part) && left.remove(part)) {
        shared++;
      }
    }
    return shared;
  }
}
