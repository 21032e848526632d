package dev.tetragen.internal.language.model;

import java.util.List;

/**
 * The call of a function that an expression was written out from. The expression is all that a back
 * end needs; one that has functions of its own may write {@code test and function(arguments)}.
 *
 * @param test true, unless tests for absent values have been put inside the expression
 * @param eagerIf what must be known, for the arguments to be worked out before the call
 */
public record FunctionCall(Formula function, List<Expr> arguments, Expr test, Expr eagerIf) {}
