package dev.tetragen.store;

import dev.tetragen.reference.Listening;
import java.time.Instant;
import tetra.ss.Mni;

/**
 * The beginning or the end of somebody's listening.
 *
 * @param time when it happened
 * @param network whose SwMI controlled the call
 * @param began whether it is the beginning. A crash leaves one with no end
 * @param listening who listened to whom, and on what right
 */
public record AuditEntry(Instant time, Mni network, boolean began, Listening listening) {}
