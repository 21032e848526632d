package dev.tetragen.internal.language.simulate;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that a handler did. */
public sealed interface Effect {
  record Sent(SystemDef.Endpoint from, Envelope message) implements Effect {}

  /** A call of a hook; a task has no answer. */
  record Called(ProcessDef.Hook hook, List<Value> arguments, Optional<Value> answer)
      implements Effect {
    @Override
    public String toString() {
      return ValueText.call(hook.name(), hook.parameters(), arguments)
          + answer
              .map(value -> " = " + ValueText.of(hook.result().orElseThrow(), value))
              .orElse("");
    }
  }

  record TimerSet(String timer, boolean running) implements Effect {
    @Override
    public String toString() {
      return (running ? "set " : "reset ") + timer;
    }
  }

  /** An assignment that changed its variable. */
  record Changed(Field variable, Value value) implements Effect {
    @Override
    public String toString() {
      return variable.name() + " = " + ValueText.of(variable.type(), value);
    }
  }

  /** What a step changed in a monitor. */
  record Noted(SystemDef.Instance monitor, String before, String after, List<Effect> changes)
      implements Effect {
    @Override
    public String toString() {
      return Stream.concat(
              Stream.of(before + " -> " + after).filter(any -> !before.equals(after)),
              changes.stream().map(Effect::toString))
          .collect(joining(", ", monitor + ": ", ""));
    }
  }
}
