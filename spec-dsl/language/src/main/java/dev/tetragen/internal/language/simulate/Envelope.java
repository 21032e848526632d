package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Optional;

/** A message with its type, and what a link knows of it. */
public record Envelope(StructDef type, Value value, Address address, Standing standing) {
  /** How far the transfer of a queued message has come. */
  public enum Standing {
    /** It is on its way. */
    SENT,
    /** It is on its way, though its sender has been told that it failed. */
    REPORTED,
    /** It has arrived or is lost, and keeps its place until its sender is told that it failed. */
    FAILED
  }

  public Envelope(StructDef type, Value value) {
    this(type, value, Address.ALONE);
  }

  public Envelope(StructDef type, Value value, Address address) {
    this(type, value, address, Standing.SENT);
  }

  /** A report has no address. */
  Envelope in(Standing next) {
    return new Envelope(type, value, next == Standing.FAILED ? Address.ALONE : address, next);
  }

  /** Returns its bits, if it is a PDU. */
  public Optional<String> bits() {
    return type.kind() == StructDef.Kind.PDU
        ? Optional.of(Encoder.encode(type, value))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return ValueText.of(type, value);
  }
}
