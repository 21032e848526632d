package dev.tetragen.internal.language.model;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.source.Position;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A statement of a handler. Every statement of a block runs: {@code goto} does not leave it. */
public sealed interface Stmt {
  Position position();

  /** Returns what a range finding at this statement is named after. */
  default String subject() {
    return "condition";
  }

  /** Returns the expressions that the statement itself evaluates, in order. */
  default List<Expr> expressions() {
    return List.of();
  }

  /** Returns the statements inside it, those of a called procedure too. */
  default List<Stmt> inner() {
    return List.of();
  }

  /** Returns the local that it names, if any. */
  default Optional<Expr.Ref> declared() {
    if (this instanceof Let let) {
      return Optional.of(let.local);
    }
    if (this instanceof Ask ask) {
      return Optional.of(ask.local);
    }
    return this instanceof For loop ? Optional.of(loop.item) : Optional.empty();
  }

  void accept(Visitor visitor);

  /** Returns the statements of {@code block} and all inside them, those of a procedure once. */
  static Stream<Stmt> walk(List<Stmt> block) {
    List<Stmt> found = new ArrayList<>();
    collect(block, Collections.newSetFromMap(new IdentityHashMap<>()), found);
    return found.stream();
  }

  private static void collect(List<Stmt> block, Set<List<Stmt>> procedures, List<Stmt> found) {
    for (Stmt stmt : block) {
      found.add(stmt);
      if (!(stmt instanceof Call call) || procedures.add(call.procedure.body())) {
        collect(stmt.inner(), procedures, found);
      }
    }
  }

  /** One method for each kind of statement, so that a back end cannot forget one. */
  interface Visitor {
    void let(Let stmt);

    void ask(Ask stmt);

    void require(Require stmt);

    void assign(Assign stmt);

    void send(Send stmt);

    void goTo(Goto stmt);

    void setTimer(SetTimer stmt);

    void branch(If stmt);

    void loop(For stmt);

    void task(Task stmt);

    void call(Call stmt);

    void order(Order stmt);
  }

  record Let(Position position, Expr.Ref local, Expr value) implements Stmt {
    @Override
    public String subject() {
      // The resolver numbers its own locals after a `$`.
      return local.name().replaceFirst("\\$.*", "");
    }

    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.let(this);
    }
  }

  /**
   * Calls an {@code ask} if {@code when} holds; otherwise nothing reads {@code local}.
   *
   * @param answer the hook's default or its {@code answer}, with the arguments put in. It is worked
   *     out after them, and so cannot fault
   */
  record Ask(
      Position position,
      Expr.Ref local,
      ProcessDef.Hook hook,
      List<Expr> arguments,
      Expr when,
      Optional<Expr> answer)
      implements Stmt {
    /** Returns whether an {@code answer} has replaced the hook, which its process then lacks. */
    public boolean isReplaced() {
      return answer.isPresent() && !hook.hasDefault();
    }

    /** Returns the answer that stands, unless the instance leaves it open. */
    public Optional<Expr> answerIn(SystemDef.Instance instance) {
      return answer.filter(any -> !instance.answers().containsKey(hook.name()));
    }

    @Override
    public String subject() {
      return hook.name();
    }

    @Override
    public List<Expr> expressions() {
      return Stream.of(Stream.of(when), arguments.stream(), answer.stream())
          .flatMap(part -> part)
          .toList();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.ask(this);
    }
  }

  /** A range fault unless the values that the next statement reads are there. */
  record Require(Position position, Expr condition, String subject, String complaint)
      implements Stmt {
    public Require(Position position, Expr condition, String subject) {
      this(position, condition, subject, subject + " needs a value that is absent");
    }

    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.require(this);
    }
  }

  record Assign(Position position, Field variable, Expr value) implements Stmt {
    @Override
    public String subject() {
      return variable.name();
    }

    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.assign(this);
    }
  }

  /**
   * A {@code send}, or with a group address a {@code broadcast}.
   *
   * @param peer for a {@code send}, the number of the peer; for a {@code broadcast}, a container of
   *     numbers. Without it, the message goes to every peer of the port
   */
  record Send(
      Position position,
      Expr message,
      ProcessDef.PortDef port,
      Optional<Expr> peer,
      Address address)
      implements Stmt {
    public String keyword() {
      return address == Address.GROUP ? "broadcast" : "send";
    }

    /** Returns what follows {@code via}. */
    public String destination(Function<Expr, String> text) {
      return port.name()
          + peer.map(text)
              .map(to -> address == Address.GROUP ? " to " + to : "[" + to + "]")
              .orElse("");
    }

    @Override
    public String subject() {
      return message.type().toString();
    }

    @Override
    public List<Expr> expressions() {
      return Stream.concat(Stream.of(message), peer.stream()).toList();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.send(this);
    }
  }

  record Goto(Position position, String state) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.goTo(this);
    }
  }

  /** The duration of one start of a timer. The amount cannot fault, and only Java works it out. */
  record Delay(Expr amount, ChronoUnit unit) {}

  record SetTimer(Position position, String timer, boolean running, Optional<Delay> delay)
      implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.setTimer(this);
    }
  }

  record If(Position position, Expr condition, List<Stmt> then, List<Stmt> otherwise)
      implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }

    @Override
    public List<Stmt> inner() {
      return Stream.concat(then.stream(), otherwise.stream()).toList();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.branch(this);
    }
  }

  /**
   * Goes through a list in order, or a set or the keys of a map in ascending order.
   *
   * @param turns the most that it can have
   */
  record For(Position position, Expr.Ref item, Expr container, List<Stmt> body, int turns)
      implements Stmt {
    public For(Position position, Expr.Ref item, Expr container, List<Stmt> body) {
      this(position, item, container, body, ((Type.Container) container.type()).capacity());
    }

    @Override
    public String subject() {
      return item.name();
    }

    @Override
    public List<Expr> expressions() {
      return List.of(container);
    }

    @Override
    public List<Stmt> inner() {
      return body;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.loop(this);
    }
  }

  record Task(Position position, ProcessDef.Hook hook, List<Expr> arguments) implements Stmt {
    @Override
    public String subject() {
      return hook.name();
    }

    @Override
    public List<Expr> expressions() {
      return arguments;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.task(this);
    }
  }

  /**
   * What a block tells one of its members. No system holds one.
   *
   * @param target the port, or the spontaneous step
   * @param arguments the parameters of a new member, or the message, which may be a family's value
   * @param refused runs instead if it cannot be done
   */
  record Order(
      Position position,
      Verb verb,
      MemberDef member,
      List<Expr> keys,
      String target,
      Optional<Expr> peer,
      List<Expr> arguments,
      List<Stmt> refused)
      implements Stmt {
    /** All but the first two put something in the block's queue. */
    public enum Verb {
      START,
      STOP,
      SEND,
      SEND_TO_GROUP,
      REPORT_FAILURE,
      TRIGGER
    }

    /** Returns whether the spec says what follows a refusal, which otherwise is a range fault. */
    public boolean hasElse() {
      return verb != Verb.STOP && !(refused.size() == 1 && refused.get(0) instanceof Require);
    }

    public ProcessDef.PortDef port() {
      return member.process().ports().stream()
          .filter(port -> port.name().equals(target))
          .findFirst()
          .orElseThrow();
    }

    /** Returns it as the spec has it, without its {@code else}. */
    public String phrase(Function<Expr, String> text) {
      String who =
          member.name() + keys.stream().map(key -> "[" + text.apply(key) + "]").collect(joining());
      Supplier<String> rest =
          () ->
              text.apply(arguments.get(0))
                  + " to "
                  + who
                  + "."
                  + target
                  + peer.map(number -> "[" + text.apply(number) + "]").orElse("");
      return switch (verb) {
        case START ->
            IntStream.range(0, arguments.size())
                .mapToObj(
                    index ->
                        member.process().parameters().get(index).name()
                            + ": "
                            + text.apply(arguments.get(index)))
                .collect(joining(", ", "start " + who + "(", ")"));
        case STOP -> "stop " + who;
        case SEND -> "send " + rest.get();
        case SEND_TO_GROUP -> "send " + rest.get() + " addressed to group";
        case REPORT_FAILURE -> "send failure of " + rest.get();
        case TRIGGER -> "send " + target + " to " + who;
      };
    }

    @Override
    public String subject() {
      return member.name();
    }

    @Override
    public List<Expr> expressions() {
      return Stream.of(keys.stream(), peer.stream(), arguments.stream())
          .flatMap(part -> part)
          .toList();
    }

    @Override
    public List<Stmt> inner() {
      return refused;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.order(this);
    }
  }

  record Call(Position position, ProcessDef.Procedure procedure, List<Expr> arguments)
      implements Stmt {
    @Override
    public String subject() {
      return procedure.name();
    }

    @Override
    public List<Expr> expressions() {
      return arguments;
    }

    @Override
    public List<Stmt> inner() {
      return procedure.body();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.call(this);
    }
  }
}
