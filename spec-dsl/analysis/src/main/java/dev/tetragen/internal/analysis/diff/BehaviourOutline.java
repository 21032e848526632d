package dev.tetragen.internal.analysis.diff;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.MonitorDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Outlines processes and systems. */
final class BehaviourOutline {
  private BehaviourOutline() {}

  static DeclarationOutline of(ProcessDef process) {
    DeclarationOutline outline = new DeclarationOutline();
    for (Field parameter : process.parameters()) {
      outline.putInOrder(
          "the parameters", "parameter " + parameter.name(), TypeOutline.typeAndDefault(parameter));
    }
    process.ports().forEach(port -> outline.put("port " + port.name(), port(port)));
    for (ProcessDef.TimerDef timer : process.timers()) {
      outline.put("timer " + timer.name(), timer.duration().toMillis() + " ms");
    }
    for (ProcessDef.Variable variable : process.variables()) {
      outline.put(
          "variable " + variable.field().name(),
          variable.field().type() + " = " + StmtText.of(variable.initial()));
    }
    for (ProcessDef.Hook hook : process.hooks()) {
      outline.put(
          (hook.result().isPresent() ? "ask " : "task ") + hook.name(),
          parameters(hook.parameters())
              + hook.result().map(type -> " : " + type).orElse("")
              + (hook.hasDefault()
                  ? " default " + hook.defaultAnswer().map(StmtText::of).orElse("{}")
                  : ""));
    }
    for (ProcessDef.Procedure procedure : process.procedures()) {
      outline.put(
          "procedure " + procedure.name(),
          parameters(procedure.parameters()) + "\n" + StmtText.of(procedure.body()));
    }
    process.states().forEach(state -> outline.put("state " + state.name(), ""));
    outline.put("the start state", process.start());
    process.rules().forEach(rule -> rule(rule, outline));
    process.block().ifPresent(block -> block(block, outline));
    return outline;
  }

  private static void block(BlockDef block, DeclarationOutline outline) {
    block
        .durable()
        .forEach(each -> outline.putInOrder("the durable variables", "durable " + each.name(), ""));
    block
        .afterRestart()
        .ifPresent(handler -> outline.put("'after restart'", StmtText.of(handler.body())));
    for (BlockDef.Wiring wiring : block.wirings()) {
      MemberDef member = wiring.member();
      outline.put(
          (member.isPool() ? "pool " : "member ") + member.name(),
          (member.isPool()
                  ? parameters(member.keys())
                      + " : "
                      + member.process().name()
                      + " at most "
                      + member.limit()
                  : member.arguments().stream()
                      .map(StmtText::of)
                      .collect(joining(", ", member.process().name() + "(", ")")))
              + " queue "
              + member.queue());
      Stream.concat(
              wiring.relays().stream().map(BlockDef.Relay::procedure),
              wiring.after().values().stream())
          .forEach(handler -> outline.put("'" + handler.name() + "'", StmtText.of(handler.body())));
      wiring
          .services()
          .forEach(
              (hook, service) ->
                  outline.put(
                      "the " + hook + " of " + member.name(),
                      StmtText.of(service.procedure().body())
                          + service.answer().map(value -> "\n= " + StmtText.of(value)).orElse("")));
    }
  }

  private static String port(ProcessDef.PortDef port) {
    return Stream.of(
            port.peers().stream().mapToObj(peers -> peers + " peers"),
            port.inputs().stream().map(message -> "in " + message).sorted(),
            port.outputs().stream()
                .map(
                    message ->
                        (port.optionalOutputs().contains(message) ? "optional out " : "out ")
                            + message)
                .sorted())
        .flatMap(Function.identity())
        .collect(joining("\n"));
  }

  private static String parameters(List<Field> parameters) {
    return parameters.stream()
        .map(each -> each.name() + " : " + TypeOutline.typeAndDefault(each))
        .collect(joining(", ", "(", ")"));
  }

  /** A rule counts once for each state, and its order only against those for the same input. */
  private static void rule(Rule rule, DeclarationOutline outline) {
    String peer = rule.onlyPeer().isPresent() ? "[" + rule.onlyPeer().getAsInt() + "]" : "";
    String head = rule.head() + rule.port().map(port -> " via " + port + peer).orElse("");
    String guard = rule.isUnguarded() ? "" : " when " + StmtText.of(rule.guard());
    String body =
        StmtText.of(Stream.concat(rule.questions().stream(), rule.body().stream()).toList());
    for (String state : rule.states()) {
      outline.putInOrder(
          "the rules for " + rule.input().phrase() + " in " + state,
          "rule '" + head + guard + "' in " + state,
          body);
    }
  }

  private static void answers(
      SystemDef.Instance instance, ProcessDef.Hook hook, DeclarationOutline outline) {
    List<Value> answers = instance.answers().get(hook.name());
    if (answers != null) {
      outline.put(
          "the answers of " + instance + "." + hook.name(),
          answers.stream()
              .map(answer -> ValueText.of(hook.result().orElseThrow(), answer))
              .sorted()
              .collect(joining("\n")));
    }
  }

  static DeclarationOutline of(SystemDef system) {
    DeclarationOutline outline = new DeclarationOutline();
    for (SystemDef.Instance instance : system.instances()) {
      ProcessDef process = instance.process();
      List<Value> arguments =
          process.parameters().stream()
              .map(each -> instance.arguments().getOrDefault(each.name(), Value.absent()))
              .toList();
      outline.put(
          "instance " + instance.name(),
          ValueText.call(process.name().simple(), process.parameters(), arguments));
      process.hooks().forEach(hook -> answers(instance, hook, outline));
    }
    for (SystemDef.Channel channel : system.channels()) {
      if (channel.isUrgent()) {
        continue;
      }
      outline.put(
          channel.subject(),
          "capacity "
              + channel.room()
              + (channel.lossy() ? " lossy" : "")
              + (channel.blocking() ? " blocking" : "")
              + (channel.duplicates() > 0 ? " duplicating at most " + channel.duplicates() : "")
              + (channel.overtaking().isPossible() ? " " + channel.overtaking() : "")
              + channel.overtaking().priorities().entrySet().stream()
                  .map(
                      each ->
                          "\npriority of " + each.getKey() + ": " + StmtText.of(each.getValue()))
                  .collect(joining())
              + channel.reported().stream().map(each -> "\nreporting " + each).collect(joining()));
    }
    for (SystemDef.Offer offer : system.offers()) {
      outline.put(
          "the environment's "
              + offer.message()
              + " to "
              + offer.to()
              + (offer.address() == Address.GROUP ? " " + offer.address() : ""),
          Stream.concat(
                  offer.values().stream()
                      .map(value -> ValueText.of(offer.message(), value))
                      .sorted(),
                  offer.limit().stream().mapToObj(limit -> "at most " + limit))
              .collect(joining("\n")));
    }
    system.watches().forEach(watch -> outline.put("'" + watch + "'", ""));
    system.claims().forEach(claim -> claim(claim, outline));
    system.expected().forEach(finding -> outline.put("the expected finding " + finding, ""));
    return outline;
  }

  static DeclarationOutline of(MonitorDef monitor) {
    DeclarationOutline outline = of(monitor.process());
    monitor.claims().forEach(claim -> claim(claim, outline));
    return outline;
  }

  private static void claim(SystemDef.Claim claim, DeclarationOutline outline) {
    outline.put(
        claim.id().toString(),
        StmtText.of(claim.condition())
            + claim.goal().map(goal -> " leads to " + StmtText.of(goal)).orElse(""));
  }
}
