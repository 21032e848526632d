package dev.tetragen.internal.language.parse;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.mutant.Host;
import dev.tetragen.internal.language.mutant.Mutant;
import dev.tetragen.internal.language.mutant.Vocabulary;
import dev.tetragen.internal.language.parse.TspecParser.AssignStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.BinaryExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.CallExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.CallStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.ConditionalContext;
import dev.tetragen.internal.language.parse.TspecParser.DelayStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.ExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.GotoStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.GuardContext;
import dev.tetragen.internal.language.parse.TspecParser.IfExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.NotExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.ParenthesizedExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.SendStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.StatementBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.TimerStatementContext;
import dev.tetragen.internal.language.syntax.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;

/** Lists the mutants of one rule, procedure or function. */
final class HostMutator {
  /** A spec may have names of its own for {@code true} and {@code false}. */
  private static final String TRUE = "(0 == 0)";

  private static final String FALSE = "(0 == 1)";

  private final Host host;
  private final Nodes nodes;
  private final Vocabulary vocabulary;
  private final Set<String> mentioned;
  private final String source;
  private final List<Mutant> mutants = new ArrayList<>();
  private boolean inGuard;

  private HostMutator(Host host, ParserRuleContext whole, Nodes nodes, Vocabulary vocabulary) {
    this.host = host;
    this.nodes = nodes;
    this.vocabulary = vocabulary;
    this.mentioned = BriefText.tokens(whole).stream().map(Token::getText).collect(toSet());
    this.source = host.position().file().text();
  }

  static List<Mutant> mutantsOf(
      Host host, ParserRuleContext whole, Nodes nodes, Vocabulary vocabulary) {
    HostMutator mutator = new HostMutator(host, whole, nodes, vocabulary);
    mutator.visit(whole);
    return numbered(mutator.mutants);
  }

  /** The total is part of the name, so that a record never slips to a twin that comes or goes. */
  private static List<Mutant> numbered(List<Mutant> mutants) {
    Map<String, Long> totals = mutants.stream().collect(groupingBy(Mutant::change, counting()));
    Map<String, Integer> seen = new HashMap<>();
    List<Mutant> numbered = new ArrayList<>();
    for (Mutant each : mutants) {
      long total = totals.getOrDefault(each.change(), 1L);
      int number = seen.merge(each.change(), 1, Integer::sum);
      String change = each.change() + (total == 1 ? "" : " (" + number + " of " + total + ")");
      numbered.add(new Mutant(each.host(), each.inGuard(), each.position(), change, each.edit()));
    }
    return numbered;
  }

  private void visit(ParseTree tree) {
    if (tree instanceof GuardContext guard) {
      inGuard = true;
      guard(guard.expression());
    } else if (tree instanceof ConditionalContext branch) {
      condition(branch.expression());
    } else if (tree instanceof TspecParser.QuantifiedExpressionContext quantified) {
      condition(quantified.expression(1));
    } else if (tree instanceof IfExpressionContext choice) {
      condition(choice.expression(0));
    } else if (tree instanceof BinaryExpressionContext binary && isConnective(binary)) {
      boolean or = binary.op.getText().equals("or");
      term(binary.expression(0), binary, or ? FALSE : TRUE);
      term(binary.expression(1), binary, binary.op.getText().equals("and") ? TRUE : FALSE);
    } else if (tree instanceof CallExpressionContext call) {
      hookOf(call).ifPresent(hook -> ignoreAnswer(call, hook));
    } else if (tree instanceof StatementBodyContext statement && hasEffect(statement)) {
      add(statement, "drop " + quoted(statement), "");
    }
    BriefText.children(tree).forEach(this::visit);
    inGuard &= !(tree instanceof GuardContext);
  }

  /** A task does nothing in a model, so no claim could miss it. */
  private boolean hasEffect(StatementBodyContext statement) {
    return statement instanceof SendStatementContext
        || statement instanceof TspecParser.BroadcastStatementContext
        || statement instanceof TspecParser.PostStatementContext
        || statement instanceof TspecParser.StartStatementContext
        || statement instanceof TspecParser.StopStatementContext
        || statement instanceof GotoStatementContext
        || statement instanceof DelayStatementContext
        || statement instanceof TimerStatementContext
        || statement instanceof AssignStatementContext
        || (statement instanceof CallStatementContext call
            && vocabulary.isProcedure(call.name().getText()));
  }

  private void guard(ExpressionContext guard) {
    if (!isAnswer(guard)) {
      add(guard, "drop the guard " + quoted(guard), TRUE);
    }
    negate(guard, "the guard ");
  }

  private void condition(ExpressionContext condition) {
    if (!isAnswer(condition)) {
      add(condition, "take " + quoted(condition) + " as true", TRUE);
      add(condition, "take " + quoted(condition) + " as false", FALSE);
    }
    negate(condition, "");
  }

  /** A chain of one connective is one list of terms; a group of another is a term of it. */
  private void term(ExpressionContext term, BinaryExpressionContext parent, String neutral) {
    if (term instanceof BinaryExpressionContext chain
        && chain.op.getText().equals(parent.op.getText())) {
      return;
    }
    if (!isAnswer(term)) {
      add(term, "drop the term " + quoted(term), neutral);
    }
    negate(term, "the term ");
  }

  private void negate(ExpressionContext condition, String what) {
    add(condition, "negate " + what + quoted(condition), "(not (" + textOf(condition) + "))");
  }

  /** The call stays, in a branch that is never taken, and gives the stand-in its type. */
  private void ignoreAnswer(CallExpressionContext call, ProcessDef.Hook hook) {
    for (String standIn : vocabulary.standIns(hook, mentioned)) {
      String value = standIn.equals("true") ? TRUE : standIn.equals("false") ? FALSE : standIn;
      add(
          call,
          "ignore the answer of " + quoted(call) + " and take `" + standIn + "`",
          "(if " + FALSE + " then " + textOf(call) + " else " + value + ")");
    }
  }

  private static boolean isConnective(BinaryExpressionContext binary) {
    return Operator.of(binary.op.getText()).orElseThrow().group() == Operator.Group.CONNECTIVE;
  }

  /** To fix the truth of such a condition is to ignore the answer, which is a mutant already. */
  private boolean isAnswer(ExpressionContext condition) {
    if (condition instanceof NotExpressionContext not) {
      return isAnswer(not.expression());
    }
    if (condition instanceof ParenthesizedExpressionContext inner) {
      return isAnswer(inner.expression());
    }
    return condition instanceof CallExpressionContext call && hookOf(call).isPresent();
  }

  private Optional<ProcessDef.Hook> hookOf(CallExpressionContext call) {
    return vocabulary.hasHook(call.expression().getText())
        ? vocabulary.asked(nodes.position(call))
        : Optional.empty();
  }

  private static String quoted(ParserRuleContext part) {
    return "`" + BriefText.brief(part) + "`";
  }

  private void add(ParserRuleContext part, String change, String replacement) {
    Mutant.Edit edit = new Mutant.Edit(startOf(part), endOf(part), replacement);
    mutants.add(new Mutant(host, inGuard, nodes.position(part), change, edit));
  }

  private String textOf(ParserRuleContext part) {
    return source.substring(startOf(part), endOf(part));
  }

  private int startOf(ParserRuleContext part) {
    return source.offsetByCodePoints(0, part.getStart().getStartIndex());
  }

  private int endOf(ParserRuleContext part) {
    return source.offsetByCodePoints(0, part.getStop().getStopIndex() + 1);
  }
}
