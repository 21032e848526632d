package dev.tetragen.reference;

/**
 * A step of a machine. Which machines the reference has may change with a release.
 *
 * @param process the process, as its spec names it
 * @param instance tells apart the machines of one SwMI or terminal
 * @param from the state before the step
 * @param input a message, a {@code TransferFailure}, a {@code Timer} or a {@code Trigger}
 * @param to the state after it, which may be the same
 */
public record Transition(String process, long instance, String from, Object input, String to) {}
