package example;

import dev.tetragen.runtime.machine.Clock;
import example.floor.Controller;
import java.util.Set;

/** The generated class has the transitions; this one fills in its hook. */
public final class AllowListController extends Controller {
  private final Set<Integer> allowed;

  public AllowListController(Clock clock, Set<Integer> allowed) {
    super(clock);
    this.allowed = Set.copyOf(allowed);
  }

  @Override
  protected boolean mayTalk(int user) {
    return allowed.contains(user);
  }
}
