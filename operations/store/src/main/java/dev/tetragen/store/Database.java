package dev.tetragen.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.tetragen.reference.Listening;
import dev.tetragen.reference.NetworkObserver;
import dev.tetragen.reference.Right;
import dev.tetragen.reference.Store;
import dev.tetragen.store.Sql.Command;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sqlite.JDBC;
import tetra.ss.Mni;

/**
 * A file with the stores and the audit trail of one or more SwMIs, which may be on different
 * threads. A write that fails throws an {@code UncheckedIOException}, and has changed nothing in
 * the store.
 */
public final class Database implements Closeable {
  /** Every time has the same length, so that the order of the texts is that of the times. */
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  /** To close a second channel to a lock's file would release the first one's lock. */
  private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

  private final Sql sql;
  private final Closeable lock;
  private final Map<Mni, Store> stores = new HashMap<>();
  private boolean closed;

  private Database(Sql sql, Closeable lock) {
    this.sql = sql;
    this.lock = lock;
  }

  /**
   * Opens a database, or makes one if there is no such file.
   *
   * @throws IOException if it is in use, is not Tetragen's, or is of a later release
   */
  public static Database open(Path file) throws IOException {
    Path real = realPathOf(file);
    try {
      // The URI keeps a '?' in a name from being taken for options.
      Connection connection =
          JDBC.createConnection("jdbc:sqlite:" + real.toUri().toASCIIString(), new Properties());
      try {
        Schema.prepare(connection);
        return new Database(new Sql(file, connection), lock(file, real));
      } catch (SQLException | IOException failure) {
        connection.close();
        throw failure;
      }
    } catch (SQLException failure) {
      throw new IOException(file + " cannot be a store: " + failure.getMessage(), failure);
    }
  }

  private static Path realPathOf(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IOException(file + " cannot be a store: it is a folder");
    }
    return Files.exists(file) ? file.toRealPath() : folder.toRealPath().resolve(file.getFileName());
  }

  /** A store answers from memory, so a second owner would not see the first one's changes. */
  private static Closeable lock(Path file, Path real) throws IOException {
    if (LOCKED_HERE.add(real)) {
      boolean held = false;
      try {
        FileChannel channel = FileChannel.open(Path.of(real + ".lock"), CREATE, WRITE);
        held = channel.tryLock() != null;
        if (held) {
          return () -> {
            channel.close();
            LOCKED_HERE.remove(real);
          };
        }
        channel.close();
      } finally {
        if (!held) {
          LOCKED_HERE.remove(real);
        }
      }
    }
    throw new IOException(file + " is in use as a store already");
  }

  /**
   * Returns the store for a network's SwMI, always the same. Only that SwMI's thread may use it.
   *
   * @throws java.io.UncheckedIOException if one of its rows is damaged
   */
  public synchronized Store storeOf(Mni network) {
    return stores.computeIfAbsent(network, first -> new DurableStore(sql, nameOf(network)));
  }

  /** Returns an observer for a network's SwMI, which adds to the audit trail. */
  public NetworkObserver auditorOf(Mni network, InstantSource clock) {
    return new NetworkObserver() {
      @Override
      public void listeningBegan(Listening listening) {
        add(new AuditEntry(clock.instant(), network, true, listening));
      }

      @Override
      public void listeningEnded(Listening listening) {
        add(new AuditEntry(clock.instant(), network, false, listening));
      }
    };
  }

  /**
   * Returns the entries from a time on and before another, in the order in which they were made.
   */
  public List<AuditEntry> auditTrail(Instant from, Instant until) {
    return sql.query(
        new Command(
            "SELECT time, network, event, listener, subject, on_right, call FROM audit"
                + " WHERE unixepoch(time, 'subsec') >= ? AND unixepoch(time, 'subsec') < ? ORDER BY id",
            List.of(secondsOf(from), secondsOf(until))),
        Database::entryOf);
  }

  /** Half a millisecond early, so that no rounding decides on an entry at that very time. */
  private static double secondsOf(Instant time) {
    return time.getEpochSecond() + (time.get(ChronoField.MILLI_OF_SECOND) - 0.5) / 1000;
  }

  private void add(AuditEntry entry) {
    Listening it = entry.listening();
    sql.commit(
        new Command(
            "INSERT INTO audit VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
            List.of(
                TIME.format(entry.time()),
                nameOf(entry.network()),
                entry.began() ? "began" : "ended",
                it.listener(),
                it.subject(),
                it.right().name(),
                it.call())));
  }

  private static AuditEntry entryOf(ResultSet row) throws SQLException {
    String network = row.getString(2);
    int dash = network.indexOf('-');
    return new AuditEntry(
        Instant.parse(row.getString(1)),
        new Mni(
            Integer.parseInt(network.substring(0, Math.max(dash, 0))),
            Integer.parseInt(network.substring(dash + 1))),
        row.getString(3).equals("began"),
        new Listening(
            row.getInt(4), row.getInt(5), Right.valueOf(row.getString(6)), row.getInt(7)));
  }

  private static String nameOf(Mni network) {
    return network.countryCode() + "-" + network.networkCode();
  }

  @Override
  public synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      try (lock) {
        sql.close();
      }
    }
  }
}
