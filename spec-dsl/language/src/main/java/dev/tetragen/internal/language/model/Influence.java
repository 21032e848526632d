package dev.tetragen.internal.language.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the part of a system that a claim depends on. */
public final class Influence {
  private Influence() {}

  /**
   * Returns the instances that {@code claim} reads or that those watch, and those that can send to
   * them, cause them a failure report or keep them waiting, directly or not. What they send to the
   * others leaves the result, which has only this claim.
   */
  public static SystemDef on(SystemDef system, SystemDef.Claim claim) {
    Set<String> kept = new HashSet<>();
    Stream.concat(Stream.of(claim.condition()), claim.goal().stream())
        .flatMap(Expr::walk)
        .forEach(
            part -> {
              if (part instanceof Expr.InState test) {
                kept.add(test.instance());
              } else if (part instanceof Expr.Observed variable) {
                kept.add(variable.instance());
              }
            });
    // A run that never ends keeps every instance waiting.
    system.channels().stream()
        .filter(channel -> channel.isUrgent() || channel.limitsAPool())
        .forEach(channel -> kept.add(channel.to().instance().name()));
    Predicate<SystemDef.Endpoint> isKept = end -> kept.contains(end.instance().name());
    for (int known = 0; known != kept.size(); ) {
      known = kept.size();
      system.watches().stream()
          .filter(watch -> isKept.test(watch.to()))
          .forEach(watch -> kept.add(watch.watched().instance().name()));
      for (SystemDef.Channel channel : system.channels()) {
        if (isKept.test(channel.to())) {
          kept.add(channel.from().instance().name());
        } else if ((channel.blocking() || !channel.reported().isEmpty())
            && isKept.test(channel.from())) {
          kept.add(channel.to().instance().name());
        }
      }
    }
    return new SystemDef(
        system.name(),
        system.notes(),
        system.position(),
        system.bases(),
        system.instances().stream().filter(each -> kept.contains(each.name())).toList(),
        system.channels().stream().filter(each -> isKept.test(each.to())).toList(),
        system.offers().stream().filter(each -> isKept.test(each.to())).toList(),
        system.watches().stream().filter(each -> isKept.test(each.to())).toList(),
        List.of(claim),
        List.of());
  }
}
