package dev.tetragen.models.vectors;

/**
 * Bits that must decode to a value, and that the value must encode to again.
 *
 * @param type the qualified name of the type to decode
 * @param json the value as {@code decode --format json} prints it, to be compared after parsing
 */
public record Vector(String name, String type, String bits, String json) {}
