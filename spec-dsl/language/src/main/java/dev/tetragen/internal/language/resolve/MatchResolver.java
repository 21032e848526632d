package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.StatementNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Turns a {@code match} on a choice, a family or an enum into a chain of {@code if}. */
record MatchResolver(
    Scope scope,
    StatementNode.MatchNode node,
    Expr subject,
    BiFunction<Scope, List<StatementNode>, List<Stmt>> blocks) {

  private record Branch(Position position, Expr test, List<Stmt> body) {}

  /** What an arm can name; only a variant has a path. */
  private record Case(Expr test, Optional<VariantPath> path) {}

  List<Stmt> resolve() {
    if (!(subject.type() instanceof UnionDef || subject.type() instanceof EnumDef)) {
      throw scope
          .file()
          .error(
              Code.TYPE_MISMATCH,
              node.subject().position(),
              "`match` needs a choice, a family or an enum, not " + subject.type());
    }
    scope.file().requireAtMost(Limits.STATEMENT_DEPTH, node.arms().size(), node.position(), "arms");
    Map<Case, Name> matched = new LinkedHashMap<>();
    List<Branch> branches = Abandoned.all(node.arms(), arm -> branch(arm, matched));
    checkComplete(matched);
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

  private Case caseOf(Name name) {
    if (subject.type() instanceof EnumDef enumeration) {
      EnumDef.Entry entry =
          scope.file().pick(enumeration.values(), name, enumeration + " has no case");
      Expr value = new Expr.Literal(new Value.Num(entry.code()), enumeration);
      return new Case(new Expr.Compare(Expr.Relation.EQUAL, subject, value), Optional.empty());
    }
    VariantPath path = VariantPath.require(scope.file(), subject.type(), name, "case");
    return new Case(path.test(subject), Optional.of(path));
  }

  /** Returns the case of that name, unless an earlier one, or a family around it, has taken it. */
  private Case newCase(Name name, Map<Case, Name> matched) {
    Case wanted = caseOf(name);
    matched.forEach(
        (earlier, at) -> {
          if (earlier.equals(wanted)
              || (wanted.path.isPresent()
                  && wanted.path.get().isWithin(earlier.path.orElseThrow()))) {
            throw scope
                .file()
                .error(
                    Code.DUPLICATE,
                    name.position(),
                    "'" + name + "' is already matched at line " + at.position().line());
          }
        });
    matched.put(wanted, name);
    return wanted;
  }

  private Branch branch(StatementNode.Arm arm, Map<Case, Name> matched) {
    FileScope file = scope.file();
    if (arm.cases().isEmpty()
        && !arm.position().equals(node.arms().get(node.arms().size() - 1).position())) {
      throw file.error(Code.INCOMPLETE_MATCH, arm.position(), "`else` is the last arm");
    }
    List<Case> cases = arm.cases().stream().map(name -> newCase(name, matched)).toList();
    Expr test = Exprs.anyOf(cases.stream().map(Case::test).toList());
    Scope inner = scope.child();
    List<Stmt> body = new ArrayList<>();
    if (arm.binder().isPresent()) {
      if (cases.size() != 1 || cases.get(0).path.isEmpty()) {
        throw file.error(
            Code.WRONG_KIND,
            arm.binder().get().position(),
            "only an arm for a single variant can give it a name");
      }
      VariantPath path = cases.get(0).path.orElseThrow();
      Expr.Ref local =
          inner.defineLocal(arm.binder().get(), Optional.of(path.type())).orElseThrow();
      body.add(new Stmt.Let(arm.position(), local, path.read(subject)));
    }
    body.addAll(blocks.apply(inner, arm.body()));
    return new Branch(arm.position(), test, List.copyOf(body));
  }

  private void checkComplete(Map<Case, Name> matched) {
    if (node.arms().stream().anyMatch(arm -> arm.cases().isEmpty())) {
      return;
    }
    List<String> missing = new ArrayList<>();
    if (subject.type() instanceof EnumDef enumeration) {
      enumeration.values().forEach(entry -> missing.add(entry.name()));
      matched.values().forEach(name -> missing.remove(name.text()));
    } else {
      missing.addAll(
          missingVariants(matched.keySet().stream().flatMap(each -> each.path.stream()).toList()));
    }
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

  /** Names an inner family as a whole, unless an arm takes a part of it. */
  private List<String> missingVariants(List<VariantPath> taken) {
    List<VariantPath> missing = new ArrayList<>();
    for (VariantPath path : VariantPath.allOf((UnionDef) subject.type())) {
      if (taken.stream().noneMatch(arm -> path.isWithin(arm) || arm.isWithin(path))
          && missing.stream().noneMatch(path::isWithin)) {
        missing.add(path);
      }
    }
    return missing.stream().map(path -> path.last().name()).toList();
  }
}
