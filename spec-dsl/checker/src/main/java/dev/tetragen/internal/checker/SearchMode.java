package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.checker.tlc.NetworkAddress;
import java.util.Optional;

/** How the states of a system are searched. */
public sealed interface SearchMode {
  int DEFAULT_BEHAVIOURS = 10_000;
  int DEFAULT_DEPTH = 100;

  /** Every state, on this machine. */
  record Local() implements SearchMode {}

  /** Every state, by workers that connect to {@code address}. */
  record Distributed(NetworkAddress address) implements SearchMode {}

  /** Random behaviours of at most {@code depth} steps. They can show a fault, but never a pass. */
  record Sampled(long seed, long behaviours, int depth) implements SearchMode {
    public Sampled {
      BadSetting.requireInRange(behaviours, 1, Integer.MAX_VALUE, "the number of behaviours");
      BadSetting.requireInRange(depth, 1, 100_000, "the depth");
    }
  }

  /** Returns the mode that the options of a command or a goal ask for. */
  static SearchMode of(Optional<Sampled> sampled, Optional<String> serve) {
    if (sampled.isPresent() && serve.isPresent()) {
      throw new BadSetting("a simulation cannot be distributed");
    }
    return serve
        .<SearchMode>map(address -> new Distributed(NetworkAddress.parse(address)))
        .or(() -> sampled)
        .orElse(new Local());
  }
}
