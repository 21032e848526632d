package dev.tetragen.language.parse;

import dev.tetragen.language.parse.TspecParser.DeclarationContext;
import dev.tetragen.language.source.Code;
import dev.tetragen.language.source.Diagnostics;
import dev.tetragen.language.source.Limits;
import dev.tetragen.language.source.SourceFile;
import dev.tetragen.language.syntax.FileNode;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Reads one file, and reports each of its syntax errors. */
public final class SpecParser {
  private SpecParser() {}

  public static FileNode parse(SourceFile file, Diagnostics diagnostics) {
    Optional<Token> tooMany = Tokens.oneTooMany(file);
    List<? extends Token> all = tooMany.isPresent() ? List.of() : Tokens.of(file);
    Nodes nodes = new Nodes(file, all, diagnostics);
    FileBuilder builder = new FileBuilder(nodes);
    tooMany.ifPresent(
        token -> {
          refuse(nodes, token, "the file is too long", Limits.TOKENS + " words and signs");
          builder.addBroken(List.of());
        });
    for (List<Token> chunk : Layout.declarations(all)) {
      if (!diagnostics.isFull() && isWithinLimits(chunk, nodes)) {
        parseChunk(chunk, nodes).ifPresentOrElse(builder::add, () -> builder.addBroken(chunk));
      } else {
        builder.addBroken(chunk);
      }
    }
    return builder.build();
  }

  private static boolean isWithinLimits(List<Token> chunk, Nodes nodes) {
    Optional<Token> tooDeep = Depth.excess(chunk);
    tooDeep.ifPresent(
        token ->
            refuse(
                nodes, token, "too deeply nested", Limits.SYNTAX_DEPTH + " brackets and operators"));
    Optional<Token> tooLong = Tokens.tooLong(chunk);
    tooLong.ifPresent(token -> refuse(nodes, token, "too long", Limits.WORD + " characters"));
    return tooDeep.isEmpty() && tooLong.isEmpty();
  }

  private static void refuse(Nodes nodes, Token token, String complaint, String limit) {
    nodes.report(Code.LIMIT, nodes.position(token), complaint + ": the limit is " + limit);
  }

  /** Tries the fast prediction mode first; it is exact whenever it succeeds. */
  private static Optional<List<DeclarationContext>> parseChunk(List<Token> chunk, Nodes nodes) {
    TspecParser parser = new TspecParser(new CommonTokenStream(new ListTokenSource(chunk)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return Optional.of(parser.file().declaration());
    } catch (ParseCancellationException needsFullContext) {
      ItemRecovery recovery = new ItemRecovery(nodes);
      parser.reset();
      parser.setErrorHandler(recovery);
      parser.getInterpreter().setPredictionMode(PredictionMode.LL);
      List<DeclarationContext> declarations = parser.file().declaration();
      return recovery.foundErrors() ? Optional.empty() : Optional.of(declarations);
    }
  }
}
