package dev.tetragen.models.vectors;

/**
 * Bits that must not decode.
 *
 * @param type the qualified name of the type to decode
 * @param offset the first bit of the offending row
 */
public record Refusal(String name, String type, String bits, int offset) {}
