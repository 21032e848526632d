package dev.tetragen.internal.language.parse;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Host;
import dev.tetragen.internal.language.mutant.Mutant;
import dev.tetragen.internal.language.mutant.Vocabulary;
import dev.tetragen.internal.language.parse.TspecParser.AnnotationContext;
import dev.tetragen.internal.language.parse.TspecParser.ChoiceDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.DeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.EnumDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.FunctionDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.MemberContext;
import dev.tetragen.internal.language.parse.TspecParser.NameContext;
import dev.tetragen.internal.language.parse.TspecParser.ProcedureMemberContext;
import dev.tetragen.internal.language.parse.TspecParser.ProcessDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.StateMemberContext;
import dev.tetragen.internal.language.parse.TspecParser.SystemDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.TagContext;
import dev.tetragen.internal.language.parse.TspecParser.TransitionBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.TransitionContext;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;

/** A top-level declaration as it is written, in a file that has no error. */
public final class Declaration {
  private final QualifiedName name;
  private final DeclarationContext context;
  private final Nodes nodes;
  private final List<String> words = new ArrayList<>();

  private record Hosted(Host host, ParserRuleContext body, List<AnnotationContext> annotations) {}

  private Declaration(QualifiedName name, DeclarationContext context, Nodes nodes, String header) {
    this.name = name;
    this.context = context;
    this.nodes = nodes;
    words.add(header);
    for (Token token : BriefText.tokens(context)) {
      String word = token.getType() == TspecLexer.NL ? "\n" : token.getText();
      if (!word.equals("\n") || !words.get(words.size() - 1).equals(word)) {
        words.add(word);
      }
    }
  }

  public static List<Declaration> allIn(SourceFile file, String namespace) {
    List<? extends Token> tokens = Tokens.of(file);
    Nodes nodes = new Nodes(file, tokens, new Diagnostics());
    StringBuilder header = new StringBuilder();
    Map<DeclarationContext, QualifiedName> named = new LinkedHashMap<>();
    for (List<Token> chunk : DeclarationSplitter.declarations(tokens)) {
      for (DeclarationContext each : SpecParser.ifFaultless(chunk).orElseThrow()) {
        NameContext name = each.declarationBody().getRuleContext(NameContext.class, 0);
        if (name == null) {
          header.append(BriefText.brief(each.declarationBody())).append('\n');
        } else {
          named.put(each, new QualifiedName(namespace, name.getText()));
        }
      }
    }
    return named.entrySet().stream()
        .map(each -> new Declaration(each.getValue(), each.getKey(), nodes, header.toString()))
        .toList();
  }

  public QualifiedName name() {
    return name;
  }

  /** Returns its file's header and imports, then its tokens without comments and annotations. */
  public List<String> words() {
    return Collections.unmodifiableList(words);
  }

  public boolean isProcess() {
    return context.declarationBody() instanceof ProcessDeclarationContext process
        && !process.kind.getText().equals("monitor");
  }

  public boolean isFunction() {
    return context.declarationBody() instanceof FunctionDeclarationContext;
  }

  public boolean isSystem() {
    return context.declarationBody() instanceof SystemDeclarationContext;
  }

  /** Returns whether a spec can use it without its name, as it can an enum's values. */
  public boolean hasCases() {
    return context.declarationBody() instanceof EnumDeclarationContext
        || context.declarationBody() instanceof ChoiceDeclarationContext;
  }

  /** Returns the faults that can be planted in it, in the order of the text. */
  public List<Mutant> mutants(Model model) {
    Vocabulary vocabulary = new Vocabulary(model, name);
    return hosts().stream()
        .flatMap(each -> HostMutator.mutantsOf(each.host, each.body, nodes, vocabulary).stream())
        .toList();
  }

  public List<Excuse> excuses() {
    List<Excuse> excuses = new ArrayList<>();
    for (Hosted hosted : hosts()) {
      for (AnnotationContext annotation : hosted.annotations) {
        TagContext tag = annotation.tag();
        if (tag.name().getText().equals(Excuse.KEYWORD)) {
          String text = Nodes.unquote(tag.STRING().getText());
          excuses.add(new Excuse(hosted.host, nodes.position(tag), text));
        }
      }
    }
    return excuses;
  }

  /** Returns whether {@code tag} stands before a rule, a procedure, an answer or a function. */
  static boolean standsOnHost(TagContext tag) {
    ParserRuleContext item = tag.getParent().getParent();
    return item instanceof TransitionContext
        || item instanceof TspecParser.WireContext
        || (item instanceof MemberContext member
            && (member.memberBody() instanceof ProcedureMemberContext
                || member.memberBody() instanceof TspecParser.RestartMemberContext
                || member.memberBody() instanceof TspecParser.AnswerMemberContext))
        || (item instanceof DeclarationContext declaration
            && declaration.declarationBody() instanceof FunctionDeclarationContext);
  }

  private List<Hosted> hosts() {
    List<Hosted> hosts = new ArrayList<>();
    if (context.declarationBody() instanceof FunctionDeclarationContext function) {
      Host host = host(Host.Kind.FUNCTION, function.name(), "function " + name.simple());
      hosts.add(new Hosted(host, function.expression(), context.annotation()));
    } else if (context.declarationBody() instanceof ProcessDeclarationContext process) {
      for (MemberContext member : process.members().member()) {
        if (member.memberBody() instanceof ProcedureMemberContext procedure) {
          String heading = "procedure " + procedure.name().getText();
          Host host = host(Host.Kind.PROCEDURE, procedure.name(), heading);
          hosts.add(new Hosted(host, procedure.block(), member.annotation()));
        } else if (member.memberBody() instanceof TspecParser.AnswerMemberContext answer) {
          Host host = host(Host.Kind.ANSWER, answer.name(), "answer " + answer.name().getText());
          hosts.add(new Hosted(host, answer.expression(), member.annotation()));
        } else if (member.memberBody() instanceof StateMemberContext state) {
          state.transitions().transition().forEach(rule -> hosts.add(rule(rule)));
        } else if (member.memberBody() instanceof TspecParser.RestartMemberContext restart) {
          Host host =
              new Host(Host.Kind.OF_A_BLOCK, name, nodes.position(restart), "after restart");
          hosts.add(new Hosted(host, restart.block(), member.annotation()));
        }
        for (TspecParser.WiresContext wires :
            member.memberBody().getRuleContexts(TspecParser.WiresContext.class)) {
          String owner = member.memberBody().getRuleContext(NameContext.class, 0).getText();
          wires.wire().forEach(wire -> hosts.add(wire(owner, wire)));
        }
      }
    }
    return hosts;
  }

  private Host host(Host.Kind kind, NameContext at, String heading) {
    return new Host(kind, name, nodes.position(at), heading);
  }

  private Hosted wire(String owner, TspecParser.WireContext wire) {
    TspecParser.WireBodyContext body = wire.wireBody();
    String heading =
        body instanceof TspecParser.RuleWireContext rule
            ? headingOf(rule.transitionBody())
            : body.getChild(0).getText() + " " + body.getChild(1).getText();
    return new Hosted(
        new Host(Host.Kind.OF_A_BLOCK, name, nodes.position(body), heading + " of " + owner),
        body,
        wire.annotation());
  }

  private Hosted rule(TransitionContext rule) {
    TransitionBodyContext body = rule.transitionBody();
    return new Hosted(
        new Host(Host.Kind.RULE, name, nodes.position(body.kind), headingOf(body)),
        body,
        rule.annotation());
  }

  private static String headingOf(TransitionBodyContext body) {
    String inputs =
        body.trigger != null
            ? body.trigger.getText()
            : body.inputs().message().stream().map(ParseTree::getText).collect(joining(", "));
    String carried = body.carried() == null ? "" : " with " + body.carried().message().getText();
    return body.kind.getText() + " " + inputs + carried;
  }
}
