package dev.tetragen.reference;

/**
 * One user's listening to another, or to a group.
 *
 * @param listener the user who listens
 * @param subject the user or group that the right is over
 * @param right {@link Right#MONITOR} or {@link Right#INTRUDE} for DL, {@link Right#LISTEN} for AL
 * @param call the identifier of the call that is heard
 */
public record Listening(int listener, int subject, Right right, int call) {}
