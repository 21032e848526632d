package dev.tetragen.internal.language.assist;

/** A word that may be typed; {@code heading} is its declaration, or empty if it has none. */
public record Proposal(String word, Kind kind, String heading) {}
