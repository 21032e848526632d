package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What some states do with one input.
 *
 * @param declaredIn the simple name of the process, or ancestor, in which it is written; empty for
 *     the bookkeeping of a block
 * @param port the only port that it listens to, if it names one
 * @param onlyPeer the only peer of that port that it listens to, if it names one
 * @param address the only address that it takes, if it names one
 * @param carried what the message must hold, which is looked for before the questions
 * @param binder the local that holds the message
 * @param peer the local that holds the number of the sending peer, or of the timer in its array
 * @param questions the hooks that the guard asks, to be run before it
 * @param guard never faults
 */
public record Rule(
    Position position,
    Notes notes,
    String declaredIn,
    Kind kind,
    List<String> states,
    Input input,
    Optional<String> port,
    OptionalInt onlyPeer,
    Optional<Address> address,
    Optional<Carried> carried,
    Optional<Expr.Ref> binder,
    Optional<Expr.Ref> peer,
    List<Stmt.Ask> questions,
    Expr guard,
    List<Stmt> body) {

  /** The keyword of a rule; {@code spontaneous} counts as {@code on}. */
  public enum Kind {
    ON,
    IGNORE,
    SAVE
  }

  public boolean isWritten() {
    return !declaredIn.isEmpty();
  }

  public boolean isUnguarded() {
    return guard.equals(Expr.Literal.TRUE);
  }

  /** Returns whether it takes its input whatever that holds. */
  public boolean takesAll() {
    return isUnguarded() && carried.isEmpty();
  }

  public boolean listensTo(int sender) {
    return onlyPeer.orElse(sender) == sender;
  }

  public boolean takes(Address given) {
    return address.orElse(given) == given;
  }

  /** Returns whether, in a state that both have, this rule leaves nothing for a later one. */
  public boolean hides(Rule later) {
    return isUnguarded()
        && input.equals(later.input)
        && (port.isEmpty() || port.equals(later.port))
        && (onlyPeer.isEmpty() || onlyPeer.equals(later.onlyPeer))
        && (address.isEmpty() || address.equals(later.address))
        && (carried.isEmpty()
            || carried.map(Carried::type).equals(later.carried.map(Carried::type)));
  }

  public Stream<Stmt> statements() {
    return statementsOf(List.of(this));
  }

  /** Returns the statements of some rules, those of a procedure that they share once. */
  public static Stream<Stmt> statementsOf(List<Rule> rules) {
    List<Stmt> all = new ArrayList<>();
    for (Rule rule : rules) {
      all.addAll(rule.questions);
      all.addAll(rule.body);
    }
    return Stmt.walk(all);
  }

  /** Returns its head as the spec has it, such as "on Join". */
  public String head() {
    String keyword =
        input instanceof Input.Spontaneous ? "spontaneous" : kind.name().toLowerCase(Locale.ROOT);
    return keyword
        + " "
        + input.phrase()
        + carried.map(inner -> " with " + inner.type()).orElse("")
        + address.map(only -> " " + only).orElse("");
  }
}
