package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.checker.result.Verdict;

/**
 * The end of a search.
 *
 * @param cause the first reason for a failure, or why there is no verdict; empty after a pass
 * @param states how many were found
 * @param repeatable false if time or memory ran out
 */
public record Ruling(Verdict verdict, String cause, int states, boolean repeatable) {}
