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
    List<? extends Token> all = new TspecLexer(CharStreams.fromString(file.text())).getAllTokens();
    Nodes nodes = new Nodes(file, all, diagnostics);
    FileBuilder builder = new FileBuilder(nodes);
    for (List<Token> chunk : Layout.declarations(all)) {
      Optional<Token> tooDeep = Depth.excess(chunk);
      if (tooDeep.isPresent()) {
        nodes.report(
            Code.LIMIT,
            nodes.position(tooDeep.get()),
            "too deeply nested: the limit is " + Limits.SYNTAX_DEPTH + " brackets and operators");
        builder.addBroken(chunk);
      } else {
        parseChunk(chunk, nodes).ifPresentOrElse(builder::add, () -> builder.addBroken(chunk));
      }
    }
    return builder.build();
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
