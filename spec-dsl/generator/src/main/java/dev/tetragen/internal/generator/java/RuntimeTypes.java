package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;

/** The classes of tetragen-runtime, by name: the generator itself does not depend on it. */
final class RuntimeTypes {
  static final ClassName BITS = codec("Bits");
  static final ClassName BIT_READER = codec("BitReader");
  static final ClassName BROKEN_RULE = codec("BrokenRule");
  static final ClassName DECODE_EXCEPTION = codec("DecodeException");
  static final ClassName ENCODABLE = codec("Encodable");
  static final ClassName MESSAGE = codec("Message");
  static final ClassName RUN = codec("Run");
  static final ClassName UNKNOWN_ELEMENT = codec("UnknownElement");

  static final ClassName CLOCK = machine("Clock");
  static final ClassName MACHINE = machine("Machine");
  static final ClassName BLOCK = machine("Block");
  static final ClassName MEMBER = machine("Member");
  static final ClassName POOL = machine("Pool");
  static final ClassName PEERS = internal("Peers");
  static final ClassName PORT = machine("Port");
  static final ClassName BROADCASTS = machine("Broadcasts");
  static final ClassName TRANSFER_FAILURE = machine("TransferFailure");
  static final ClassName TIMER = machine("Timer");
  static final ClassName TRIGGER = machine("Trigger");

  static final ClassName BIT_WRITER = internal("BitWriter");
  static final ClassName CHECKS = internal("Checks");
  static final ClassName HANDLING = internal("Handling");
  static final ClassName ITEMS = internal("Items");
  static final ClassName MESSAGE_TYPES = internal("MessageTypes");
  static final ClassName TEXT_CODING = internal("TextCoding");
  static final ClassName VALUES = internal("Values");

  private RuntimeTypes() {}

  private static ClassName codec(String name) {
    return ClassName.get("dev.tetragen.runtime", name);
  }

  private static ClassName machine(String name) {
    return ClassName.get("dev.tetragen.runtime.machine", name);
  }

  private static ClassName internal(String name) {
    return ClassName.get("dev.tetragen.runtime.internal", name);
  }
}
