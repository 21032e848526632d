package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A {@code pool} of a block, or with no keys a single {@code member}. Expressions read it as a
 * variable of its {@link #type}.
 *
 * @param limit how many there can be at once
 * @param queue how many messages can wait for each
 * @param arguments of a single member; they read the block's parameters, and cannot fault
 */
public record MemberDef(
    String name,
    Notes notes,
    Position position,
    ProcessDef process,
    List<Field> keys,
    int limit,
    int queue,
    List<Expr> arguments)
    implements Named {
  /** The field that counts the messages which wait. No variable of a spec can have this name. */
  public static final String QUEUED = "$queued";

  public static final String SELF = "self";

  private static final String IN_STATE = "in ";

  public boolean isPool() {
    return !keys.isEmpty();
  }

  /**
   * Returns what a block can read of one member: its values, its queue, and a truth for each state.
   */
  public StructDef view() {
    List<Field> fields = new ArrayList<>(process.parameters());
    process.variables().forEach(variable -> fields.add(variable.field()));
    fields.add(new Field(QUEUED, new Type.Int(Ranges.between(0, queue)), Notes.NONE, position));
    for (ProcessDef.State state : process.states()) {
      fields.add(
          new Field(IN_STATE + state.name(), Type.Primitive.BOOL, state.notes(), state.position()));
    }
    return StructDef.withoutRows(
        process.name(),
        process.notes(),
        process.position(),
        StructDef.Kind.VIEW,
        List.copyOf(fields));
  }

  /** Returns the view, within a map for each key. */
  public Type type() {
    Type type = view();
    for (int index = keys.size() - 1; index >= 0; index--) {
      type = new Type.MapOf(keys.get(index).type(), type, limit);
    }
    return type;
  }

  public Expr.Ref asVariable() {
    return new Expr.Ref(Expr.Scope.VARIABLE, name, type());
  }

  /** Returns the parameters that each of its handlers begins with: the keys, then the member. */
  public List<Field> context() {
    return Stream.concat(keys.stream(), Stream.of(new Field(SELF, view(), Notes.NONE, position)))
        .toList();
  }

  /** Returns the state that a field of a view tests for, if it is such a field. */
  public static Optional<String> stateOf(Field field) {
    return Optional.of(field.name())
        .filter(name -> name.startsWith(IN_STATE))
        .map(name -> name.substring(IN_STATE.length()));
  }

  public static boolean isView(Type type) {
    return type instanceof StructDef struct && struct.kind() == StructDef.Kind.VIEW;
  }

  /** Returns whether it is the type of a member, of a pool, or of a part of one. */
  public static boolean holdsViews(Type type) {
    return type instanceof Type.MapOf map ? holdsViews(map.value()) : isView(type);
  }
}
