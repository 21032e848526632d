package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.parse.TspecParser.*;
import dev.tetragen.internal.language.parse.TspecParser.AnnotationContext;
import dev.tetragen.internal.language.parse.TspecParser.TagContext;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.Spelling;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The leaves of the syntax tree: positions, names and notes. */
final class Nodes {
  private final SourceFile file;
  private final Diagnostics diagnostics;
  private final Map<Integer, String> docByLine = new HashMap<>();
  private final Map<Integer, Integer> firstColumnByLine = new HashMap<>();

  Nodes(SourceFile file, List<? extends Token> tokens, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
    for (Token token : tokens) {
      if (token.getType() == TspecLexer.DOC) {
        String text = token.getText().substring(3).replace('\t', ' ').stripTrailing();
        docByLine.put(token.getLine(), text.startsWith(" ") ? text.substring(1) : text);
      } else if (token.getChannel() == Token.DEFAULT_CHANNEL && token.getType() != TspecLexer.NL) {
        firstColumnByLine.putIfAbsent(token.getLine(), token.getCharPositionInLine());
      }
    }
  }

  void report(Code code, Position position, String message) {
    diagnostics.report(code, position, message);
  }

  Position startOfFile() {
    return new Position(file, 1, 1, 1);
  }

  Position position(Token token) {
    String text = token.getText();
    return new Position(
        file,
        token.getLine(),
        token.getCharPositionInLine() + 1,
        text.codePointCount(0, text.length()));
  }

  Position position(ParserRuleContext context) {
    return position(context.getStart()).through(position(context.getStop()));
  }

  Name name(ParserRuleContext context) {
    return new Name(context.getText(), position(context));
  }

  List<Name> names(List<? extends ParserRuleContext> contexts) {
    return contexts.stream().map(this::name).toList();
  }

  Optional<Name> optionalName(@Nullable ParserRuleContext context) {
    return Optional.ofNullable(context).map(this::name);
  }

  Notes notes(List<AnnotationContext> before, Token start) {
    return notes(before, start, List.of());
  }

  /** The documentation is the {@code ///} lines above an item, and one at the end of its line. */
  Notes notes(List<AnnotationContext> before, Token start, List<TagContext> after) {
    Token first = before.isEmpty() ? start : before.get(0).getStart();
    List<String> documentation = new ArrayList<>();
    if (Objects.equals(firstColumnByLine.get(first.getLine()), first.getCharPositionInLine())) {
      int line = first.getLine();
      while (docByLine.containsKey(line - 1) && !firstColumnByLine.containsKey(line - 1)) {
        line--;
      }
      for (; line <= start.getLine(); line++) {
        Optional.ofNullable(docByLine.get(line)).ifPresent(documentation::add);
      }
    }
    List<Notes.Annotation> annotations =
        Stream.concat(before.stream().map(AnnotationContext::tag), after.stream())
            .flatMap(tag -> annotation(tag).stream())
            .toList();
    return new Notes(documentation, annotations);
  }

  private Optional<Notes.Annotation> annotation(TagContext tag) {
    String word = tag.name().getText();
    if (word.equals(Code.UNSETTLED.id())) {
      String reason = unquote(tag.STRING().getText());
      report(Code.UNSETTLED, position(tag.name()), reason + "; then delete this @unsettled");
      return Optional.empty();
    }
    if (word.equals(Excuse.KEYWORD)) {
      checkExcuse(tag);
      return Optional.empty();
    }
    for (Notes.Kind kind : Notes.Kind.values()) {
      if (kind.keyword().equals(word)) {
        return Optional.of(new Notes.Annotation(kind, unquote(tag.STRING().getText())));
      }
    }
    report(
        Code.UNKNOWN_ANNOTATION,
        position(tag.name()),
        "unknown annotation '" + word + "'" + Spelling.suggest(word, Lexemes.ANNOTATIONS));
    return Optional.empty();
  }

  private void checkExcuse(TagContext tag) {
    if (!Declaration.standsOnHost(tag)) {
      report(
          Code.WRONG_KIND,
          position(tag.name()),
          "@survives stands before a rule, a procedure or a function");
    } else if (!Excuse.isComplete(unquote(tag.STRING().getText()))) {
      report(
          Code.ARGUMENTS,
          position(tag.STRING().getSymbol()),
          "@survives needs the change as `tetragen mutate` prints it, a colon, and your reason");
    }
  }

  /** Only a quote and a backslash are escaped; any other backslash is text. */
  static String unquote(String literal) {
    return literal.substring(1, literal.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
  }
}
