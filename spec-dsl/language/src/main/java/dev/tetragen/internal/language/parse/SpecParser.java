package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.TspecParser.DeclarationContext;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.syntax.FileNode;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.Token;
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
    // Where one is missing, nobody can tell which items belong together.
    boolean bracesMatch = all.stream().mapToInt(ItemRecovery::braceStep).sum() == 0;
    for (List<Token> chunk : DeclarationSplitter.declarations(all)) {
      if (!diagnostics.isFull() && isWithinLimits(chunk, nodes)) {
        Skipped skipped = new Skipped(chunk);
        Optional<List<DeclarationContext>> parsed =
            parseChunk(chunk, new ItemRecovery(nodes, skipped));
        parsed.ifPresentOrElse(builder::add, () -> builder.addBroken(chunk));
        if (parsed.isEmpty() && bracesMatch && !skipped.isWholeDeclaration()) {
          parseStrictly(parser(skipped.others()), PredictionMode.LL).stream()
              .flatMap(List::stream)
              .forEach(context -> builder.addRemains(context, skipped));
        }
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
                nodes,
                token,
                "too deeply nested",
                Limits.SYNTAX_DEPTH + " brackets and operators"));
    Optional<Token> tooLong = Tokens.tooLong(chunk);
    tooLong.ifPresent(token -> refuse(nodes, token, "too long", Limits.WORD + " characters"));
    return tooDeep.isEmpty() && tooLong.isEmpty();
  }

  private static void refuse(Nodes nodes, Token token, String complaint, String limit) {
    nodes.report(Code.LIMIT, nodes.position(token), complaint + ": the limit is " + limit);
  }

  /** Tries the fast prediction mode first; it is exact whenever it succeeds. */
  private static Optional<List<DeclarationContext>> parseChunk(
      List<Token> chunk, ItemRecovery recovery) {
    return parseStrictly(parser(chunk), PredictionMode.SLL)
        .or(
            () -> {
              TspecParser parser = parser(chunk);
              parser.setErrorHandler(recovery);
              List<DeclarationContext> declarations = parser.file().declaration();
              return recovery.foundErrors() ? Optional.empty() : Optional.of(declarations);
            });
  }

  /** Returns nothing if the chunk has an error. */
  static Optional<List<DeclarationContext>> ifFaultless(List<Token> chunk) {
    return parseStrictly(parser(chunk), PredictionMode.SLL)
        .or(() -> parseStrictly(parser(chunk), PredictionMode.LL));
  }

  private static Optional<List<DeclarationContext>> parseStrictly(
      TspecParser parser, PredictionMode mode) {
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(mode);
    try {
      return Optional.of(parser.file().declaration());
    } catch (ParseCancellationException failed) {
      return Optional.empty();
    }
  }

  private static TspecParser parser(List<Token> tokens) {
    TspecParser parser = new TspecParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.removeErrorListeners();
    return parser;
  }
}
