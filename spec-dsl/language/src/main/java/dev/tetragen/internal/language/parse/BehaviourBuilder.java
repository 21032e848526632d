package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.TspecParser.*;
import dev.tetragen.internal.language.parse.TspecParser.ArmContext;
import dev.tetragen.internal.language.parse.TspecParser.AssignStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.BlockContext;
import dev.tetragen.internal.language.parse.TspecParser.CallStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.CarriedContext;
import dev.tetragen.internal.language.parse.TspecParser.ConditionalContext;
import dev.tetragen.internal.language.parse.TspecParser.DelayStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.ForStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.FunctionDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.IfStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.LetStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.MatchStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.MemberBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.MemberContext;
import dev.tetragen.internal.language.parse.TspecParser.MessageContext;
import dev.tetragen.internal.language.parse.TspecParser.NameContext;
import dev.tetragen.internal.language.parse.TspecParser.OriginContext;
import dev.tetragen.internal.language.parse.TspecParser.ParametersContext;
import dev.tetragen.internal.language.parse.TspecParser.PortMemberContext;
import dev.tetragen.internal.language.parse.TspecParser.ProcedureMemberContext;
import dev.tetragen.internal.language.parse.TspecParser.ProcessDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.SendStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.StateMemberContext;
import dev.tetragen.internal.language.parse.TspecParser.StatementBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.TimerMemberContext;
import dev.tetragen.internal.language.parse.TspecParser.TimerStatementContext;
import dev.tetragen.internal.language.parse.TspecParser.TransitionBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.VarMemberContext;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.StatementNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the syntax tree of processes, monitors and functions. */
final class BehaviourBuilder {
  private final Nodes nodes;
  private final ExpressionBuilder expressions;

  BehaviourBuilder(Nodes nodes, ExpressionBuilder expressions) {
    this.nodes = nodes;
    this.expressions = expressions;
  }

  DeclarationNode process(Name name, Notes notes, ProcessDeclarationContext context) {
    return new DeclarationNode.ProcessNode(
        name,
        notes,
        context.partial != null,
        context.kind.getText(),
        parameters(context.parameters()),
        context.parents() == null ? List.of() : nodes.names(context.parents().qualifiedName()),
        context.members().member().stream().map(this::member).toList());
  }

  DeclarationNode function(Name name, Notes notes, FunctionDeclarationContext context) {
    return new DeclarationNode.FunctionNode(
        name,
        notes,
        parameters(context.parameters()),
        expressions.type(context.type()),
        expressions.expression(context.expression()));
  }

  List<MemberNode.Parameter> parameters(@Nullable ParametersContext context) {
    return context == null ? List.of() : parameters(context.parameter());
  }

  private List<MemberNode.Parameter> parameters(List<TspecParser.ParameterContext> written) {
    return written.stream()
        .map(
            each ->
                new MemberNode.Parameter(
                    nodes.name(each.name()),
                    expressions.type(each.type()),
                    expressions.fallback(each.fallback())))
        .toList();
  }

  private MemberNode member(MemberContext context) {
    MemberBodyContext body = context.memberBody();
    Notes notes = nodes.notes(context.annotation(), body.getStart());
    if (body instanceof TspecParser.ClaimMemberContext member) {
      return new MemberNode.OwnClaim(
          new SystemBuilder(nodes, expressions).claim(member.claim(), notes));
    }
    if (body instanceof StateMemberContext state) {
      return new MemberNode.StateNode(
          nodes.position(state.getStart()),
          notes,
          state.initial != null,
          nodes.names(state.name()),
          state.transitions().transition().stream()
              .map(each -> rule(each.transitionBody(), each.annotation()))
              .toList());
    }
    if (body instanceof TspecParser.RestartMemberContext restart) {
      return new MemberNode.AfterNode(
          new Name("restart", nodes.position(restart)), notes, block(restart.block()));
    }
    Name name = nodes.name(body.getRuleContext(NameContext.class, 0));
    if (body instanceof TspecParser.PoolMemberContext pool) {
      return part(name, notes, parameters(pool.parameter()), pool);
    }
    if (body instanceof TspecParser.SingleMemberContext single) {
      return part(name, notes, List.of(), single);
    }
    if (body instanceof PortMemberContext port) {
      return new MemberNode.PortNode(
          name,
          notes,
          expressions.optionalBound(port.bound()),
          messages(port, "in"),
          messages(port, "out"),
          messages(port, "optional"));
    }
    if (body instanceof TimerMemberContext timer) {
      return new MemberNode.TimerNode(
          name,
          notes,
          expressions.optionalBound(timer.count),
          expressions.bound(timer.amount),
          nodes.name(timer.unit));
    }
    if (body instanceof VarMemberContext variable) {
      return new MemberNode.VariableNode(
          name,
          notes,
          variable.durable != null,
          expressions.type(variable.type()),
          expressions.optional(variable.expression()));
    }
    List<MemberNode.Parameter> parameters =
        parameters(body.getRuleContext(ParametersContext.class, 0));
    if (body instanceof ProcedureMemberContext procedure) {
      return new MemberNode.ProcedureNode(name, notes, parameters, block(procedure.block()));
    }
    if (body instanceof TspecParser.AnswerMemberContext answer) {
      return new MemberNode.AnswerNode(
          name, parameters, expressions.expression(answer.expression()));
    }
    if (body instanceof TspecParser.AskMemberContext ask) {
      return new MemberNode.HookNode(
          name,
          notes,
          parameters,
          expressions.optionalType(ask.type()),
          ask.fallback() != null,
          expressions.fallback(ask.fallback()));
    }
    BlockContext byDefault = ((TspecParser.TaskMemberContext) body).block();
    if (byDefault != null && !byDefault.statement().isEmpty()) {
      nodes.report(
          Code.WRONG_KIND,
          nodes.position(byDefault.statement(0).statementBody()),
          "the default of a task is `{}`, since a task does nothing in the model; statements belong"
              + " in a procedure");
    }
    return new MemberNode.HookNode(
        name, notes, parameters, Optional.empty(), byDefault != null, Optional.empty());
  }

  private MemberNode part(
      Name name, Notes notes, List<MemberNode.Parameter> keys, MemberBodyContext context) {
    List<MemberNode.ServiceNode> services = new ArrayList<>();
    List<MemberNode.RuleNode> rules = new ArrayList<>();
    List<MemberNode.AfterNode> afters = new ArrayList<>();
    TspecParser.WiresContext wires = context.getRuleContext(TspecParser.WiresContext.class, 0);
    for (TspecParser.WireContext wire :
        wires == null ? List.<TspecParser.WireContext>of() : wires.wire()) {
      TspecParser.WireBodyContext body = wire.wireBody();
      if (body instanceof TspecParser.RuleWireContext rule) {
        rules.add(rule(rule.transitionBody(), wire.annotation()));
        continue;
      }
      Notes own = nodes.notes(wire.annotation(), body.getStart());
      List<StatementNode> block = block(body.getRuleContext(BlockContext.class, 0));
      if (body instanceof TspecParser.AfterWireContext after) {
        afters.add(
            new MemberNode.AfterNode(
                new Name(after.kind.getText(), nodes.position(after)), own, block));
      } else {
        services.add(
            new MemberNode.ServiceNode(
                nodes.name(body.getRuleContext(NameContext.class, 0)),
                own,
                parameters(body.getRuleContext(ParametersContext.class, 0)),
                expressions.optional(body.getRuleContext(TspecParser.ExpressionContext.class, 0)),
                block));
      }
    }
    return new MemberNode.PartNode(
        name,
        notes,
        keys,
        nodes.name(context.getRuleContext(TspecParser.QualifiedNameContext.class, 0)),
        expressions.arguments(context.getRuleContext(TspecParser.ArgumentsContext.class, 0)),
        expressions.optionalBound(context.getRuleContext(TspecParser.BoundContext.class, 0)),
        Optional.ofNullable(context.getRuleContext(TspecParser.QueueContext.class, 0))
            .map(queue -> expressions.bound(queue.bound())),
        List.copyOf(services),
        List.copyOf(rules),
        List.copyOf(afters));
  }

  private List<Name> messages(PortMemberContext port, String direction) {
    return port.portItems().portItem().stream()
        .filter(item -> item.getStart().getText().equals(direction))
        .flatMap(item -> messageNames(item.message()).stream())
        .toList();
  }

  private List<Name> messageNames(List<MessageContext> messages) {
    return nodes.names(messages.stream().map(MessageContext::qualifiedName).toList());
  }

  private MemberNode.RuleNode rule(
      TransitionBodyContext body, List<TspecParser.AnnotationContext> annotations) {
    Optional<OriginContext> origin = Optional.ofNullable(body.origin());
    return new MemberNode.RuleNode(
        nodes.position(body.kind),
        nodes.notes(annotations, body.getStart()),
        body.kind.getText(),
        body.failure() != null,
        body.trigger != null
            ? List.of(nodes.name(body.trigger))
            : messageNames(body.inputs().message()),
        Optional.ofNullable(body.inputs()).flatMap(inputs -> nodes.optionalName(inputs.binder)),
        Optional.ofNullable(body.carried()).map(this::carried),
        origin.flatMap(from -> nodes.optionalName(from.port)),
        origin.flatMap(from -> expressions.optionalBound(from.bound())),
        origin.flatMap(from -> nodes.optionalName(from.peer)),
        origin.map(OriginContext::address).map(address -> address.group != null),
        expressions.guard(body.guard()),
        block(body.block()));
  }

  private MemberNode.CarriedNode carried(CarriedContext context) {
    return new MemberNode.CarriedNode(
        nodes.name(context.message().qualifiedName()), nodes.optionalName(context.binder));
  }

  private List<StatementNode> block(@Nullable BlockContext context) {
    return context == null
        ? List.of()
        : context.statement().stream().map(each -> statement(each.statementBody())).toList();
  }

  private StatementNode statement(StatementBodyContext body) {
    Position at = nodes.position(body);
    if (body instanceof IfStatementContext branch) {
      return conditional(branch.conditional());
    }
    if (body instanceof MatchStatementContext match) {
      return new StatementNode.MatchNode(
          at,
          expressions.expression(match.expression()),
          match.arms().arm().stream().map(this::arm).toList());
    }
    SystemBuilder names = new SystemBuilder(nodes, expressions);
    if (body instanceof TspecParser.PostStatementContext post) {
      return new StatementNode.PostNode(
          at,
          post.failure() != null,
          expressions.expression(post.expression()),
          names.indexed(post.indexed()),
          nodes.optionalName(post.name()),
          expressions.index(post.index()),
          post.address() != null && post.address().group != null,
          Optional.ofNullable(post.refusal()).map(refusal -> block(refusal.block())));
    }
    if (body instanceof TspecParser.StartStatementContext start) {
      return new StatementNode.StartNode(
          at,
          names.indexed(start.indexed()),
          expressions.arguments(start.arguments()),
          Optional.ofNullable(start.refusal()).map(refusal -> block(refusal.block())));
    }
    if (body instanceof TspecParser.StopStatementContext stop) {
      return new StatementNode.StopNode(at, names.indexed(stop.indexed()));
    }
    Name name = nodes.name(body.getRuleContext(NameContext.class, 0));
    if (body instanceof ForStatementContext loop) {
      return new StatementNode.ForNode(
          at, name, expressions.expression(loop.expression()), block(loop.block()));
    }
    if (body instanceof LetStatementContext let) {
      return new StatementNode.LetNode(
          at, name, expressions.optionalType(let.type()), expressions.expression(let.expression()));
    }
    if (body instanceof SendStatementContext send) {
      return new StatementNode.SendNode(
          at, expressions.expression(send.value), name, expressions.optional(send.peer), false);
    }
    if (body instanceof TspecParser.BroadcastStatementContext send) {
      return new StatementNode.SendNode(
          at, expressions.expression(send.value), name, expressions.optional(send.to), true);
    }
    if (body instanceof DelayStatementContext delay) {
      return new StatementNode.DelayNode(
          at,
          name,
          expressions.index(delay.index()),
          expressions.expression(delay.expression()),
          nodes.name(delay.unit));
    }
    if (body instanceof TimerStatementContext timer) {
      return new StatementNode.SetTimerNode(
          at, name, expressions.index(timer.index()), timer.kind.getText().equals("set"));
    }
    if (body instanceof AssignStatementContext assign) {
      return new StatementNode.AssignNode(
          at, name, expressions.optional(assign.key), expressions.expression(assign.value));
    }
    return body instanceof CallStatementContext call
        ? new StatementNode.CallNode(at, name, expressions.arguments(call.arguments()))
        : new StatementNode.GotoNode(at, name);
  }

  private StatementNode conditional(ConditionalContext context) {
    return new StatementNode.IfNode(
        nodes.position(context.getStart()),
        expressions.expression(context.expression()),
        block(context.block(0)),
        context.conditional() != null
            ? List.of(conditional(context.conditional()))
            : block(context.block(1)));
  }

  private StatementNode.Arm arm(ArmContext context) {
    return new StatementNode.Arm(
        nodes.position(context.getStart()),
        nodes.names(context.cases),
        nodes.optionalName(context.binder),
        block(context.block()));
  }
}
