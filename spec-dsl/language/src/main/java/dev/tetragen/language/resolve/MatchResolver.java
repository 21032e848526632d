package dev.tetragen.language.resolve;

import dev.tetragen.language.model.EnumDef;
import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.FamilyDef;
import dev.tetragen.language.model.Stmt;
import dev.tetragen.language.model.UnionDef;
import dev.tetragen.language.model.Value;
import dev.tetragen.language.source.Code;
import dev.tetragen.language.source.Position;
import dev.tetragen.language.syntax.Name;
import dev.tetragen.language.syntax.StatementNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Turns a {@code match} on a choice, a family or an enum into a chain of {@code if}. */
record MatchResolver(
    Scope scope,
    StatementNode.MatchNode node,
    Expr subject,
    BiFunction<Scope, List<StatementNode>, List<Stmt>> blocks) {

  private record Branch(Position position, Expr test, List<Stmt> body) {}

  List<Stmt> resolve() {
    Map<String, Expr> tests = tests();
    UniqueNames unique = scope.file().uniqueNames();
    List<Branch> branches = Abandoned.all(node.arms(), arm -> branch(arm, tests, unique));
    checkComplete(tests.keySet());
    // The arms cover everything, so the last needs no test.
    List<Stmt> chain = branches.get(branches.size() - 1).body;
    if (branches.size() == 1) {
      return List.of(new Stmt.If(node.position(), Expr.Literal.TRUE, chain, List.of()));
    }
    for (int index = branches.size() - 2; index >= 0; index--) {
      Branch branch = branches.get(index);
      chain = List.of(new Stmt.If(branch.position, branch.test, branch.body, chain));
    }
    return chain;
  }

  private Map<String, Expr> tests() {
    Map<String, Expr> tests = new LinkedHashMap<>();
    if (subject.type() instanceof UnionDef union) {
      union.variants().forEach(variant -> tests.put(variant.name(), new Expr.Is(subject, variant)));
    } else if (subject.type() instanceof EnumDef enumeration) {
      for (EnumDef.Entry entry : enumeration.values()) {
        Expr value = new Expr.Literal(new Value.Num(entry.code()), enumeration);
        tests.put(entry.name(), new Expr.Compare(Expr.Relation.EQUAL, subject, value));
      }
    } else {
      throw scope
          .file()
          .error(
              Code.TYPE_MISMATCH,
              node.subject().position(),
              "`match` needs a choice, a family or an enum, not " + subject.type());
    }
    return tests;
  }

  private Branch branch(StatementNode.Arm arm, Map<String, Expr> tests, UniqueNames unique) {
    FileScope file = scope.file();
    if (arm.cases().isEmpty()
        && !arm.position().equals(node.arms().get(node.arms().size() - 1).position())) {
      throw file.error(Code.INCOMPLETE_MATCH, arm.position(), "`else` is the last arm");
    }
    Expr test = Expr.Literal.FALSE;
    for (Name name : arm.cases()) {
      unique.require("'" + name + "' is already matched", name.position());
      test =
          Exprs.or(
              test,
              file.pick(
                      List.copyOf(tests.entrySet()),
                      Map.Entry::getKey,
                      name,
                      subject.type() + " has no case")
                  .getValue());
    }
    Scope inner = scope.child();
    List<Stmt> body = new ArrayList<>();
    if (arm.binder().isPresent()) {
      if (!(test instanceof Expr.Is is)) {
        throw file.error(
            Code.WRONG_KIND,
            arm.binder().get().position(),
            "only an arm for a single variant can give it a name");
      }
      Expr.Ref local =
          inner.defineLocal(arm.binder().get(), Optional.of(is.variant().type())).orElseThrow();
      body.add(new Stmt.Let(arm.position(), local, new Expr.As(subject, is.variant())));
    }
    body.addAll(blocks.apply(inner, arm.body()));
    return new Branch(arm.position(), test, List.copyOf(body));
  }

  private void checkComplete(Set<String> cases) {
    if (node.arms().stream().anyMatch(arm -> arm.cases().isEmpty())) {
      return;
    }
    List<String> missing = new ArrayList<>(cases);
    node.arms().forEach(arm -> arm.cases().forEach(name -> missing.remove(name.text())));
    if ((subject.type() instanceof EnumDef enumeration && enumeration.open())
        || (subject.type() instanceof FamilyDef family && family.open())) {
      missing.add("unknown values");
    }
    if (!missing.isEmpty()) {
      throw scope
          .file()
          .error(
              Code.INCOMPLETE_MATCH,
              node.position(),
              "no arm takes " + String.join(", ", missing) + "; add one, or `else { }`");
    }
  }
}
