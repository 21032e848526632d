/** A durable store and an audit trail for the reference SwMI, in an SQLite file. */
@NullMarked
package dev.tetragen.store;

import org.jspecify.annotations.NullMarked;
