package dev.tetragen.internal.generator.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.tetragen.internal.generator.FileNames;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java names of a process's members. Hooks and ports choose first: users write those. */
public final class MachineNames {
  private static final Set<String> INHERITED =
      Set.of("state", "observe", "stop", "isStopped", "dispatch", "moveTo", "timer", "trigger");

  private static final Set<String> OF_BLOCKS =
      Set.of(
          "observeMembers",
          "commit",
          "remember",
          "watchDurable",
          "pool",
          "memberClock",
          "memberOf",
          "queuedFor",
          "restartWith",
          "restart");

  private final ClassName machine;
  private final ClassName stateClass;
  private final NameScope members;
  private final NameScope constants;
  private final Map<String, String> hooks;
  private final Map<String, String> ports;
  private final Map<String, String> triggers;
  private final Map<String, String> values;
  private final Map<String, String> timers;
  private final Map<String, String> procedures;
  private final Map<String, String> states;
  private final Map<String, String> triggerConstants;
  private final Map<String, String> portClasses;
  private final Map<String, String> broadcastListeners;
  private final Map<String, String> broadcasts;
  private final Map<String, String> memberClasses;
  private final Map<String, String> factories;
  private final Map<String, String> changeHooks;

  public MachineNames(JavaNames names, ProcessDef process) {
    machine = names.className(process);
    NameScope nested = names.nestedScope(process.name().namespace(), machine);
    stateClass = machine.nestedClass(nested.take("State"));
    List<String> portNames = process.ports().stream().map(ProcessDef.PortDef::name).toList();
    portClasses =
        nested.takeAll(
            portNames, name -> FileNames.shortened(NameScope.capitalized(name)) + "Port");

    members = names.memberScope(process.name().namespace());
    INHERITED.forEach(members::take);
    process.block().ifPresent(any -> OF_BLOCKS.forEach(members::take));
    hooks = members(hooks(process, false));
    ports = members(portNames.stream());
    triggers = members(process.triggers().stream());
    values =
        members(
            Stream.concat(
                    process.variables().stream().map(ProcessDef.Variable::field),
                    process.parameters().stream())
                .map(Field::name));
    List<String> parts = ofBlock(process, block -> block.members().stream().map(MemberDef::name));
    values.putAll(members(parts.stream()));
    memberClasses =
        nested.takeAll(parts, name -> FileNames.shortened(NameScope.capitalized(name)) + "Member");
    factories = members.takeAll(parts, name -> "new" + NameScope.capitalized(name));
    changeHooks =
        members.takeAll(
            ofBlock(process, block -> block.durable().stream().map(Field::name)),
            name -> NameScope.uncapitalized(name) + "Changed");
    // A released process may gain these, so they must displace no name that it had.
    hooks.putAll(members(hooks(process, true)));
    timers =
        members.takeAll(
            process.timers().stream().map(ProcessDef.TimerDef::name).toList(),
            name -> NameScope.uncapitalized(IndexedName.asWord(name)) + "Timer");
    procedures = members(process.procedures().stream().map(ProcessDef.Procedure::name));
    List<String> broadcasting =
        Stream.concat(
                process.statements(),
                process.procedures().stream().flatMap(each -> Stmt.walk(each.body())))
            .flatMap(
                stmt ->
                    stmt instanceof Stmt.Send send && send.address() == Address.GROUP
                        ? Stream.of(send.port().name())
                        : Stream.empty())
            .distinct()
            .toList();
    broadcastListeners =
        members.takeAll(broadcasting, name -> "on" + NameScope.capitalized(name) + "Broadcast");
    broadcasts =
        members.takeAll(broadcasting, name -> NameScope.uncapitalized(name) + "Broadcasts");
    values.putAll(
        members.takeAll(
            ofBlock(process, block -> block.results().stream().map(Field::name)),
            MachineNames::joined));
    states =
        NameScope.avoiding(name -> false)
            .takeAll(
                process.states().stream().map(ProcessDef.State::name).toList(),
                NameScope::constant);
    constants = names.constantScope();
    triggerConstants = constants.takeAll(process.triggers(), NameScope::constant);
  }

  private static Stream<String> hooks(ProcessDef process, boolean withDefault) {
    return process.hooks().stream()
        .filter(hook -> hook.hasDefault() == withDefault)
        .map(ProcessDef.Hook::name);
  }

  private static List<String> ofBlock(
      ProcessDef process, Function<BlockDef, Stream<String>> names) {
    return process.block().stream().flatMap(names).toList();
  }

  /** Makes one name of several words. */
  static String joined(String words) {
    return NameScope.uncapitalized(
        Stream.of(words.split("[ .]")).map(NameScope::capitalized).collect(Collectors.joining()));
  }

  ClassName memberClass(MemberDef member) {
    return machine.nestedClass(get(memberClasses, member.name()));
  }

  /** Returns the method that makes the machine of a member. */
  String factory(MemberDef member) {
    return get(factories, member.name());
  }

  /** Returns the hook that hears of the changes of a durable variable. */
  public String changeHook(Field variable) {
    return get(changeHooks, variable.name());
  }

  private Map<String, String> members(Stream<String> names) {
    return members.takeAll(names.toList(), NameScope::uncapitalized);
  }

  /** Returns a name for a private method. */
  String freshMethod(String stem) {
    return members.numbered(stem);
  }

  /** As {@link #freshMethod(String)}, but {@code suffix} is tried before a number. */
  String freshMethod(String stem, String suffix) {
    return freshMethod(members.isFree(stem) ? stem : stem + suffix);
  }

  /** Returns a name for a private constant. */
  String freshConstant(String stem) {
    return constants.numbered(stem);
  }

  ClassName machine() {
    return machine;
  }

  ClassName stateClass() {
    return stateClass;
  }

  ClassName portClass(String port) {
    return machine.nestedClass(get(portClasses, port));
  }

  public String hook(String name) {
    return get(hooks, name);
  }

  public String port(String name) {
    return get(ports, name);
  }

  /** Returns the method that adds a listener to the broadcasts of a port, if it makes any. */
  Optional<String> broadcastListener(String port) {
    return Optional.ofNullable(broadcastListeners.get(port));
  }

  String broadcasts(String port) {
    return get(broadcasts, port);
  }

  public String trigger(String name) {
    return get(triggers, name);
  }

  String triggerConstant(String name) {
    return get(triggerConstants, name);
  }

  /** Returns the field and accessor of a variable or parameter. */
  public String value(String name) {
    return get(values, name);
  }

  public String timer(String name) {
    return get(timers, name);
  }

  String procedure(String name) {
    return get(procedures, name);
  }

  public String state(String name) {
    return get(states, name);
  }

  private static String get(Map<String, String> names, String name) {
    return requireNonNull(names.get(name), name);
  }
}
