package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A state machine.
 *
 * @param ancestors all that it extends, by priority
 * @param block present if it is a block
 * @param rules by priority: in the order of the text, and inherited ones last
 */
public record ProcessDef(
    QualifiedName name,
    Notes notes,
    Position position,
    List<QualifiedName> ancestors,
    List<Field> parameters,
    List<PortDef> ports,
    List<TimerDef> timers,
    List<Variable> variables,
    List<Hook> hooks,
    List<Procedure> procedures,
    List<State> states,
    String start,
    List<Rule> rules,
    Optional<BlockDef> block) {

  /**
   * A port; with {@code peers}, that many ports of one name, numbered from 0.
   *
   * @param optionalOutputs those of the outputs that a peer need not take
   */
  public record PortDef(
      String name,
      Notes notes,
      Position position,
      OptionalInt peers,
      List<StructDef> inputs,
      List<StructDef> outputs,
      List<StructDef> optionalOutputs)
      implements Named {
    public Type.Int peerType() {
      return new Type.Int(Ranges.between(0, peers.orElse(1) - 1L));
    }

    /** Returns the type of the recipients of a broadcast. */
    public Type.SetOf groupType() {
      return new Type.SetOf(peerType(), peers.orElse(1));
    }
  }

  public record TimerDef(String name, Notes notes, Position position, Duration duration)
      implements Named {}

  /** A variable; its initial value may read parameters, and always fits. */
  public record Variable(Field field, Expr initial) implements Named {
    @Override
    public String name() {
      return field.name();
    }

    @Override
    public Position position() {
      return field.position();
    }
  }

  /**
   * An {@code ask}, or a {@code task} if it has no result.
   *
   * @param defaultAnswer reads the parameters as locals, and cannot fault
   */
  public record Hook(
      String name,
      Notes notes,
      Position position,
      List<Field> parameters,
      Optional<Type> result,
      boolean hasDefault,
      Optional<Expr> defaultAnswer)
      implements Named {
    /** Makes a hook with no default. */
    public Hook(
        String name,
        Notes notes,
        Position position,
        List<Field> parameters,
        Optional<Type> result) {
      this(name, notes, position, parameters, result, false, Optional.empty());
    }
  }

  public record Procedure(
      String name, Notes notes, Position position, List<Field> parameters, List<Stmt> body) {}

  public record State(String name, Notes notes, Position position) implements Named {}

  /** Returns the names of the spontaneous steps. */
  public List<String> triggers() {
    return rules.stream()
        .map(Rule::input)
        .filter(Input.Spontaneous.class::isInstance)
        .map(Input::name)
        .distinct()
        .toList();
  }

  /** Returns the rules that could take {@code input} at a port, by priority. */
  public List<Rule> rulesFor(Input input, Optional<String> port) {
    return rules.stream()
        .filter(rule -> rule.input().equals(input))
        .filter(rule -> rule.port().isEmpty() || rule.port().equals(port))
        .toList();
  }

  /** Returns every statement that a rule, or a handler of a block, can reach. */
  public Stream<Stmt> statements() {
    return Stream.concat(
        Rule.statementsOf(rules),
        block.stream().flatMap(BlockDef::handlers).flatMap(each -> Stmt.walk(each.body())));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProcessDef that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  public ProcessDef withRules(List<Rule> others) {
    return new ProcessDef(
        name,
        notes,
        position,
        ancestors,
        parameters,
        ports,
        timers,
        variables,
        hooks,
        procedures,
        states,
        start,
        others,
        block);
  }
}
