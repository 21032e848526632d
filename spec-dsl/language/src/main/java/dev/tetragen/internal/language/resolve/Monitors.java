package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.MonitorDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Resolves what a monitor has beyond a process: its claims, and the ports that it watches. */
final class Monitors {
  private Monitors() {}

  /** Reports the members that do not belong in a process, or in a monitor. */
  static void checkMembers(Lineage lineage) {
    FileScope file = lineage.file();
    if (!lineage.node().isMonitor()) {
      lineage
          .members(MemberNode.OwnClaim.class)
          .forEach(
              own ->
                  file.report(
                      Code.WRONG_KIND,
                      own.claim().name().position(),
                      "a claim stands in a system or a monitor, not in a process"));
      return;
    }
    BiConsumer<Position, String> refuse =
        (position, what) ->
            file.report(Code.WRONG_KIND, position, "a monitor only watches, so it has no " + what);
    lineage
        .members(MemberNode.TimerNode.class)
        .forEach(timer -> refuse.accept(timer.name().position(), "timers"));
    lineage
        .members(MemberNode.HookNode.class)
        .forEach(hook -> refuse.accept(hook.name().position(), "hooks"));
    for (MemberNode.PortNode port : lineage.members(MemberNode.PortNode.class)) {
      Stream.concat(port.outputs().stream(), port.optionalOutputs().stream())
          .forEach(output -> refuse.accept(output.position(), "outputs"));
    }
    lineage.members(MemberNode.StateNode.class).stream()
        .flatMap(state -> state.rules().stream())
        .filter(rule -> List.of("save", "spontaneous").contains(rule.keyword()))
        .forEach(rule -> refuse.accept(rule.position(), "`" + rule.keyword() + "` rules"));
  }

  static MonitorDef define(Lineage lineage, ProcessMembers members, ProcessDef process) {
    SystemDef.Instance self =
        new SystemDef.Instance(MonitorDef.SELF, process.position(), process, Map.of(), Map.of());
    UniqueNames unique = lineage.file().uniqueNames();
    List<SystemDef.Claim> claims = new ArrayList<>();
    for (Lineage layer : lineage.basicFirst()) {
      Scope scope = members.scope(layer).child();
      scope.defineInstance(new Name(MonitorDef.SELF, process.position()), Optional.of(self));
      for (MemberNode.OwnClaim own : layer.members(MemberNode.OwnClaim.class)) {
        if (unique.add(own.claim().name())) {
          layer
              .file()
              .leniency()
              .succeeds(
                  scope, own, () -> claims.add(ClaimResolver.resolve(scope, own.claim(), "")));
        }
      }
    }
    return new MonitorDef(process, List.copyOf(claims));
  }

  static SystemDef.Watch watch(
      Endpoints endpoints, UniqueNames unique, SystemItemNode.WatchNode node) {
    Optional<SystemDef.Endpoint> watched =
        Abandoned.attempt(() -> endpoints.resolve(node.watched()));
    SystemDef.Endpoint to = endpoints.resolve(node.monitor(), true);
    SystemDef.Watch watch =
        new SystemDef.Watch(
            node.position(), watched.orElseThrow(Abandoned::new), node.ofInput(), to);
    ProcessDef.PortDef port = watch.watched().port();
    if ((node.ofInput() ? port.inputs() : port.outputs()).stream().noneMatch(watch::shows)) {
      boolean otherWay = !node.ofInput() && port.inputs().stream().anyMatch(watch::shows);
      throw endpoints
          .scope()
          .file()
          .error(
              Code.PORT,
              node.position(),
              to
                  + " takes nothing that "
                  + watch.watched()
                  + (node.ofInput() ? " takes" : " sends")
                  + (otherWay ? "; did you mean `watch input of`?" : ""));
    }
    unique.require("`" + watch + "` is already given", node.position());
    return watch;
  }
}
