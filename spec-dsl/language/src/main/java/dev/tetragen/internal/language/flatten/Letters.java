package dev.tetragen.internal.language.flatten;

import static dev.tetragen.internal.language.flatten.Terms.field;
import static dev.tetragen.internal.language.flatten.Terms.fieldOf;
import static dev.tetragen.internal.language.flatten.Terms.number;
import static dev.tetragen.internal.language.flatten.Terms.send;
import static dev.tetragen.internal.language.flatten.Terms.signal;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The messages that a flat block sends to itself, and the ports that they pass. */
final class Letters {
  static final String SLOT = "slot";
  static final String PEER = "peer";
  static final String TO_GROUP = "toGroup";
  static final String MESSAGE = "message";

  /** One input of one member; {@code port} is empty for a timer or a spontaneous step. */
  record Key(String member, Optional<ProcessDef.PortDef> port, Input input) {}

  /** Carries inputs to members, in the order in which they were sent. */
  final ProcessDef.PortDef members;

  /**
   * Carries what follows a member's step, and goes first. An input that comes here was unexpected.
   */
  final ProcessDef.PortDef after;

  private final Map<Key, StructDef> inputs = new LinkedHashMap<>();
  private final Map<List<Object>, StructDef> sequels = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();

  Letters(ProcessDef block, Map<String, Slots> slots) {
    List<Stmt.Order> orders =
        block
            .statements()
            .flatMap(stmt -> stmt instanceof Stmt.Order order ? Stream.of(order) : Stream.empty())
            .toList();
    for (Slots each : slots.values()) {
      String member = each.member.name();
      if (each.size > 0) {
        orders.stream()
            .filter(order -> order.member().name().equals(member))
            .flatMap(order -> keysOf(order).stream())
            .forEach(key -> add(each, key));
        each.member
            .process()
            .timers()
            .forEach(
                timer ->
                    add(each, new Key(member, Optional.empty(), new Input.Expiry(timer.name()))));
        for (BlockDef.Occasion occasion :
            List.of(BlockDef.Occasion.STEP, BlockDef.Occasion.UNEXPECTED)) {
          sequels.put(
              List.of(member, occasion),
              letter(each, "after." + occasion.name().toLowerCase(Locale.ROOT), List.of()));
        }
      }
    }
    members = port("(members)", block.position(), List.copyOf(inputs.values()));
    after =
        port(
            "(after)",
            block.position(),
            Stream.concat(sequels.values().stream(), inputs.values().stream()).toList());
  }

  /** The name is in brackets, so that it is none of the block's own. */
  static ProcessDef.PortDef port(String name, Position position, List<StructDef> messages) {
    return new ProcessDef.PortDef(
        name, Notes.NONE, position, OptionalInt.empty(), messages, messages, List.of());
  }

  /** Returns the inputs that an order can bring. */
  static List<Key> keysOf(Stmt.Order order) {
    String member = order.member().name();
    return switch (order.verb()) {
      case START, STOP -> List.of();
      case TRIGGER ->
          List.of(new Key(member, Optional.empty(), new Input.Spontaneous(order.target())));
      case SEND, SEND_TO_GROUP ->
          messagesOf(order)
              .filter(order.port().inputs()::contains)
              .map(each -> new Key(member, Optional.of(order.port()), new Input.Received(each)))
              .toList();
      case REPORT_FAILURE ->
          messagesOf(order)
              .map(each -> new Key(member, Optional.of(order.port()), new Input.Failure(each)))
              .toList();
    };
  }

  private static Stream<StructDef> messagesOf(Stmt.Order order) {
    Type type = order.arguments().get(0).type();
    return type instanceof FamilyDef family ? family.pdus().stream() : Stream.of((StructDef) type);
  }

  private void add(Slots slots, Key key) {
    if (inputs.containsKey(key)) {
      return;
    }
    Position at = slots.member.position();
    List<Field> fields = new ArrayList<>();
    String name = key.input.name();
    if (key.input instanceof Input.AtPort input) {
      ProcessDef.PortDef port = key.port.orElseThrow();
      name = port.name() + (input instanceof Input.Failure ? ".failure." : ".") + name;
      port.peers().ifPresent(any -> fields.add(field(PEER, port.peerType(), at)));
      if (rulesFor(slots, key).stream().anyMatch(rule -> rule.address().isPresent())) {
        fields.add(field(TO_GROUP, Type.Primitive.BOOL, at));
      }
      fields.add(field(MESSAGE, input.message(), at));
    }
    inputs.put(key, letter(slots, name, fields));
  }

  static List<Rule> rulesFor(Slots slots, Key key) {
    return slots.member.process().rulesFor(key.input, key.port.map(ProcessDef.PortDef::name));
  }

  private StructDef letter(Slots slots, String wanted, List<Field> more) {
    String name = slots.named(wanted);
    while (!names.add(name)) {
      name += "_";
    }
    List<Field> fields = new ArrayList<>(more);
    if (slots.member.isPool()) {
      fields.add(0, field(SLOT, slots.slotType, slots.member.position()));
    }
    return signal(new QualifiedName("member", name), slots.member.position(), fields);
  }

  Map<Key, StructDef> inputs() {
    return inputs;
  }

  StructDef sequel(Slots slots, BlockDef.Occasion occasion) {
    return requireNonNull(sequels.get(List.of(slots.member.name(), occasion)));
  }

  /** Sends a letter with those of the {@code values} that it has a field for. */
  static Stmt post(
      Position at, StructDef letter, Map<String, Expr> values, ProcessDef.PortDef port) {
    return send(
        at,
        letter,
        letter.fields().stream().map(each -> requireNonNull(values.get(each.name()))).toList(),
        port);
  }

  Stmt post(Position at, Key key, Map<String, Expr> values) {
    return post(at, requireNonNull(inputs.get(key)), values, members);
  }

  static Expr slotOf(Expr letter) {
    return ((StructDef) letter.type()).field(SLOT).isPresent() ? fieldOf(letter, SLOT) : number(0);
  }
}
