package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The defaults of a process's hooks, and each {@code answer} that replaces one. */
final class HookAnswers {
  private record Written(Scope scope, MemberNode.AnswerNode node) {}

  /** By the hook's name in the model. */
  private final Map<String, Written> first = new HashMap<>();

  private final Map<Name, Optional<AskedHook>> resolved = new HashMap<>();
  private final Map<Written, ProcessDef.Hook> all = new LinkedHashMap<>();
  private final Set<Name> open = new HashSet<>();

  /** Resolves a hook. {@code scope} has what its default may read. */
  static ProcessDef.Hook declare(Scope scope, MemberNode.HookNode node, String name) {
    FileScope file = scope.file();
    List<Field> parameters = Fields.parameters(file, node.name(), node.parameters());
    Optional<Type> result = node.result().map(new TypeResolver(new Scope(file))::type);
    Prelude prelude = new Prelude();
    String subject = "the default of '" + node.name() + "'";
    Optional<Expr> answer =
        node.defaultAnswer()
            .flatMap(
                value ->
                    Abandoned.attempt(
                        () ->
                            value(
                                scope, prelude, parameters, value, result.orElseThrow(), subject)));
    List<Stmt> questions = prelude.drain();
    if (!questions.isEmpty()) {
      throw file.error(
          Code.WRONG_KIND,
          questions.get(0).position(),
          subject + " cannot ask another hook; only an `answer` can");
    }
    return new ProcessDef.Hook(
        name, node.notes(), node.name().position(), parameters, result, node.hasDefault(), answer);
  }

  private static Expr value(
      Scope outer,
      Prelude prelude,
      List<Field> parameters,
      ExprNode node,
      Type type,
      String subject) {
    Scope scope = outer.child();
    scope.defineLocals(parameters);
    Expr value = new ExprResolver(scope, prelude).coerced(node, type, subject);
    if (!Exprs.isHarmless(value)) {
      throw scope
          .file()
          .error(
              Code.OUT_OF_RANGE,
              node.position(),
              subject
                  + " must be "
                  + type
                  + " whatever it reads; test first for a value that may be absent or too large");
    }
    return value;
  }

  /** Adds the answers of a layer. Of those for one hook, the one that is added first stands. */
  void add(Lineage layer, Scope scope) {
    UniqueNames unique = layer.file().uniqueNames();
    for (MemberNode.AnswerNode node : layer.members(MemberNode.AnswerNode.class)) {
      Abandoned.succeeds(
          () -> {
            unique.require("'" + node.name() + "' is already answered", node.name().position());
            Written written = new Written(scope, node);
            ProcessDef.Hook hook = answeredBy(written);
            first.putIfAbsent(hook.name(), written);
            all.put(written, hook);
          });
    }
  }

  private static ProcessDef.Hook answeredBy(Written written) {
    Name name = written.node.name();
    FileScope file = written.scope.file();
    written.scope.offer(name, SymbolKind.FUNCTION);
    ProcessDef.Hook hook =
        written
            .scope
            .hook(name)
            .orElseThrow(
                () -> file.unknown("there is no `ask` named", name, written.scope.names()));
    if (hook.result().isEmpty()) {
      throw file.error(
          Code.WRONG_KIND, name.position(), "'" + name + "' is a task, which has no answer");
    }
    return hook;
  }

  /** Reports the errors of every answer, whether or not a rule asks for it. */
  void check() {
    all.forEach(
        (written, hook) -> Abandoned.succeeds(() -> resolve(written, hook, written.node.name())));
  }

  boolean replaces(ProcessDef.Hook hook) {
    return first.containsKey(hook.name());
  }

  AskedHook of(ProcessDef.Hook hook, Name use) {
    Written written = first.get(hook.name());
    return written == null ? AskedHook.asDeclared(hook) : resolve(written, hook, use);
  }

  private AskedHook resolve(Written written, ProcessDef.Hook hook, Name use) {
    Name name = written.node.name();
    Optional<AskedHook> known = resolved.get(name);
    if (known == null) {
      FileScope file = written.scope.file();
      file.requireAtMost(Limits.NESTING, open.size(), use.position(), "answers within each other");
      if (!open.add(name)) {
        throw file.error(Code.CYCLE, use.position(), "the answer of '" + use + "' needs itself");
      }
      known = Abandoned.attempt(() -> define(written, hook));
      open.remove(name);
      resolved.put(name, known);
    }
    return known.orElseThrow(Abandoned::new);
  }

  private static AskedHook define(Written written, ProcessDef.Hook hook) {
    FileScope file = written.scope.file();
    Name name = written.node.name();
    List<Field> parameters = Fields.parameters(file, name, written.node.parameters());
    Fields.requireRepeated(
        file, name, parameters, hook.parameters(), "at " + hook.position().brief());
    List<Field> repeated = new ArrayList<>();
    for (var parameter : written.node.parameters()) {
      repeated.add(file.pick(hook.parameters(), parameter.name(), "there is no parameter"));
    }
    Prelude prelude = new Prelude();
    Expr value =
        value(
            written.scope,
            prelude,
            repeated,
            written.node.value(),
            hook.result().orElseThrow(),
            "the answer of '" + name + "'");
    List<Stmt.Ask> questions = new ArrayList<>();
    for (Stmt stmt : prelude.drainUnproven()) {
      if (!(stmt instanceof Stmt.Ask ask) || ask.expressions().stream().anyMatch(Expr::canFault)) {
        throw file.error(
            Code.UNSAFE_CONDITION,
            stmt.position(),
            "an argument may be absent or not fit, which an `answer` cannot report; test it first");
      }
      questions.add(ask);
    }
    file.requireAtMost(
        Limits.CAPACITY, questions.size(), name.position(), "calls of hooks in one answer");
    return new AskedHook(
        new ProcessDef.Hook(
            hook.name(), hook.notes(), hook.position(), hook.parameters(), hook.result()),
        List.copyOf(questions),
        Optional.of(value));
  }
}
