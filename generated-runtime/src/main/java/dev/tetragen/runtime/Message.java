package dev.tetragen.runtime;

/** What a port can carry: a generated PDU or signal. */
public interface Message {}
