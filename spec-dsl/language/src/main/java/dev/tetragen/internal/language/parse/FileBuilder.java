package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.TspecParser.*;
import dev.tetragen.internal.language.parse.TspecParser.AliasDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.AlternativeContext;
import dev.tetragen.internal.language.parse.TspecParser.CarrierContext;
import dev.tetragen.internal.language.parse.TspecParser.ChoiceDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.ConstDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.DeclarationBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.DeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.EnumDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.EnumValueContext;
import dev.tetragen.internal.language.parse.TspecParser.FamilyDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.FieldRowContext;
import dev.tetragen.internal.language.parse.TspecParser.FunctionDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.ImportHeaderContext;
import dev.tetragen.internal.language.parse.TspecParser.NameContext;
import dev.tetragen.internal.language.parse.TspecParser.OptionalRowsContext;
import dev.tetragen.internal.language.parse.TspecParser.ProcessDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.RowBodyContext;
import dev.tetragen.internal.language.parse.TspecParser.RowContext;
import dev.tetragen.internal.language.parse.TspecParser.RowsContext;
import dev.tetragen.internal.language.parse.TspecParser.SignalDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.SpareRowContext;
import dev.tetragen.internal.language.parse.TspecParser.SpecHeaderContext;
import dev.tetragen.internal.language.parse.TspecParser.StructDeclarationContext;
import dev.tetragen.internal.language.parse.TspecParser.SystemDeclarationContext;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.Spelling;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.FileNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.Remains;
import dev.tetragen.internal.language.syntax.RowNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds the syntax tree of a file: its header and its data declarations. */
final class FileBuilder {
  private final Nodes nodes;
  private final ExpressionBuilder expressions;
  private final BehaviourBuilder behaviour;
  private final List<Name> imports = new ArrayList<>();
  private final List<DeclarationNode> declarations = new ArrayList<>();
  private final List<Remains> remains = new ArrayList<>();
  private Optional<Name> spec = Optional.empty();
  private Notes specNotes = Notes.NONE;
  private boolean importsComplete = true;
  private boolean headerSeen;

  FileBuilder(Nodes nodes) {
    this.nodes = nodes;
    this.expressions = new ExpressionBuilder(nodes);
    this.behaviour = new BehaviourBuilder(nodes, expressions);
  }

  FileNode build() {
    requireHeader(nodes.startOfFile());
    return new FileNode(
        spec,
        specNotes,
        List.copyOf(imports),
        importsComplete,
        List.copyOf(declarations),
        List.copyOf(remains));
  }

  void add(List<DeclarationContext> contexts) {
    for (DeclarationContext context : contexts) {
      DeclarationBodyContext body = context.declarationBody();
      Notes notes = nodes.notes(context.annotation(), body.getStart());
      if (body instanceof SpecHeaderContext header) {
        addHeader(nodes.name(header.qualifiedName()), notes);
        continue;
      }
      requireHeader(nodes.position(body.getStart()));
      if (body instanceof ImportHeaderContext header) {
        imports.add(nodes.name(header.qualifiedName()));
      } else {
        declarations.add(declaration(body, notes));
      }
    }
  }

  void addRemains(DeclarationContext context, Skipped skipped) {
    DeclarationBodyContext body = context.declarationBody();
    if (!(body instanceof SpecHeaderContext || body instanceof ImportHeaderContext)) {
      DeclarationNode node = declaration(body, nodes.notes(context.annotation(), body.getStart()));
      remains.add(new Remains(node, skipped.words(), skipped.mayDeclare()));
    }
  }

  /** Keeps what can be guessed of a declaration that did not parse: its name. */
  void addBroken(List<Token> tokens) {
    headerSeen = true;
    List<Token> words = new ArrayList<>();
    for (int index = 0; index < tokens.size() && words.size() < 2; index++) {
      Token token = tokens.get(index);
      boolean annotation = index > 0 && tokens.get(index - 1).getText().equals("@");
      if (DeclarationSplitter.isWord(token)
          && !annotation
          && !(words.isEmpty() && List.of("open", "abstract").contains(token.getText()))) {
        words.add(token);
      }
    }
    String keyword = words.isEmpty() ? "" : words.get(0).getText();
    if (keyword.equals("import") || !Spelling.suggest(keyword, List.of("import")).isEmpty()) {
      importsComplete = false;
    } else if (words.size() == 2
        && (!keyword.equals("system")
            || tokens.stream().anyMatch(token -> token.getText().equals("abstract")))) {
      Token name = words.get(1);
      declarations.add(new DeclarationNode.Broken(new Name(name.getText(), nodes.position(name))));
    }
  }

  private void addHeader(Name name, Notes notes) {
    if (spec.isPresent()) {
      nodes.report(
          Code.SPEC_HEADER,
          name.position(),
          "a file has one 'spec' line; the first is at line " + spec.get().position().line());
      return;
    }
    if (name.text().length() > Limits.NAMESPACE) {
      nodes.report(
          Code.LIMIT,
          name.position(),
          "the namespace is too long: the limit is " + Limits.NAMESPACE + " characters");
    }
    spec = Optional.of(name);
    specNotes = notes;
    headerSeen = true;
  }

  private void requireHeader(Position position) {
    if (!headerSeen) {
      nodes.report(Code.SPEC_HEADER, position, "a file starts with its namespace: `spec a.b`");
      headerSeen = true;
    }
  }

  private DeclarationNode declaration(DeclarationBodyContext body, Notes notes) {
    Name name = nodes.name(body.getRuleContext(NameContext.class, 0));
    if (body instanceof AliasDeclarationContext alias) {
      return new DeclarationNode.Alias(name, notes, expressions.type(alias.type()));
    }
    if (body instanceof ConstDeclarationContext constant) {
      return new DeclarationNode.Constant(
          name,
          notes,
          expressions.optionalType(constant.type()),
          expressions.expression(constant.expression()));
    }
    if (body instanceof FunctionDeclarationContext function) {
      return behaviour.function(name, notes, function);
    }
    if (body instanceof EnumDeclarationContext enumeration) {
      return new DeclarationNode.Enumeration(
          name,
          notes,
          enumeration.open != null,
          expressions.bound(enumeration.bound()),
          enumeration.enumValues().enumValue().stream().map(this::enumValue).toList());
    }
    if (body instanceof StructDeclarationContext struct) {
      return new DeclarationNode.Struct(
          name,
          notes,
          struct.kind.getText().equals("pdu"),
          behaviour.parameters(struct.parameters()),
          expressions.optionalBound(struct.bound()),
          rows(struct.rows()));
    }
    if (body instanceof ChoiceDeclarationContext choice) {
      return new DeclarationNode.Choice(
          name,
          notes,
          behaviour.parameters(choice.parameters()),
          expressions.optionalBound(choice.bound()),
          choice.alternatives().alternative().stream().map(this::alternative).toList());
    }
    if (body instanceof FamilyDeclarationContext family) {
      return new DeclarationNode.Family(
          name,
          notes,
          family.open != null,
          family.familyMembers().familyMember().stream()
              .map(member -> nodes.name(member.qualifiedName()))
              .toList());
    }
    if (body instanceof SignalDeclarationContext signal) {
      return new DeclarationNode.Signal(name, notes, rows(signal.rows()));
    }
    if (body instanceof ProcessDeclarationContext process) {
      return behaviour.process(name, notes, process);
    }
    SystemDeclarationContext system = (SystemDeclarationContext) body;
    return new SystemBuilder(nodes, expressions)
        .system(name, notes, behaviour.parameters(system.parameters()), system);
  }

  private DeclarationNode.Case enumValue(EnumValueContext value) {
    Token code = value.NUMBER().getSymbol();
    return new DeclarationNode.Case(
        expressions.numeral(code),
        nodes.name(value.name()),
        nodes.notes(value.annotation(), code, value.tag()));
  }

  private DeclarationNode.Alternative alternative(AlternativeContext alternative) {
    return new DeclarationNode.Alternative(
        nodes.position(alternative.selector().getStart()),
        expressions.intervals(alternative.selector().range()),
        nodes.name(alternative.name()),
        nodes.notes(alternative.annotation(), alternative.selector().getStart()),
        rows(alternative.rows()));
  }

  private List<RowNode> rows(@Nullable RowsContext context) {
    return context == null ? List.of() : context.row().stream().map(this::row).toList();
  }

  private RowNode row(RowContext context) {
    RowBodyContext body = context.rowBody();
    Notes notes = nodes.notes(context.annotation(), body.getStart(), context.tag());
    if (body instanceof FieldRowContext field) {
      return new RowNode.FieldRow(
          nodes.name(field.name()),
          notes,
          Optional.ofNullable(field.carrier()).map(this::carrier),
          expressions.type(field.type()),
          expressions.optional(field.value),
          expressions.guard(field.guard()),
          expressions.fallback(field.fallback()));
    }
    Position at = nodes.position(body.getStart());
    if (body instanceof SpareRowContext spare) {
      return new RowNode.SpareRow(
          at,
          notes,
          expressions.bound(spare.width),
          expressions.optionalBound(spare.value),
          expressions.guard(spare.guard()));
    }
    if (body instanceof TspecParser.PaddingRowContext padding) {
      return new RowNode.PaddingRow(
          at,
          notes,
          padding.kind.getText().equals("fill"),
          expressions.bound(padding.bound()),
          expressions.guard(padding.guard()));
    }
    if (body instanceof TspecParser.NoteRowContext note) {
      return new RowNode.NoteRow(
          at,
          notes,
          note.kind.getText().equals("require"),
          expressions.expression(note.expression()),
          Nodes.unquote(note.STRING().getText()));
    }
    OptionalRowsContext block = (OptionalRowsContext) body;
    String trait = block.trait == null ? "" : block.trait.getText();
    return new RowNode.OptionalBlock(
        at, trait.equals("unterminated"), trait.equals("unordered"), rows(block.rows()));
  }

  private RowNode.Carrier carrier(CarrierContext context) {
    return new RowNode.Carrier(
        nodes.position(context),
        context.kind.getText(),
        context.repeated != null,
        expressions.optionalBound(context.bound()));
  }
}
