package dev.tetragen.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;

/** One connection, which threads take in turn. A failure names the file. */
final class Sql {
  /** A statement, with a value for each of its question marks. */
  record Command(String text, List<Object> values) {}

  /** Makes something of the present row. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Path file;
  private final Connection connection;

  Sql(Path file, Connection connection) {
    this.file = file;
    this.connection = connection;
  }

  /** Makes all of the changes or none. When it returns, they are on the disk. */
  synchronized void commit(Command... changes) {
    try (Statement control = connection.createStatement()) {
      control.execute("BEGIN IMMEDIATE");
      try {
        for (Command change : changes) {
          try (PreparedStatement statement = prepare(change)) {
            statement.executeUpdate();
          }
        }
        control.execute("COMMIT");
      } catch (SQLException failure) {
        rollBack(control, failure);
        throw failure;
      }
    } catch (SQLException failure) {
      throw fault("it cannot be written", failure);
    }
  }

  /** After some failures SQLite has rolled back already. */
  private static void rollBack(Statement control, SQLException cause) {
    try {
      control.execute("ROLLBACK");
    } catch (SQLException nothingToUndo) {
      cause.addSuppressed(nothingToUndo);
    }
  }

  synchronized <T> List<T> query(Command query, RowReader<T> reader) {
    try (PreparedStatement statement = prepare(query);
        ResultSet row = statement.executeQuery()) {
      List<T> rows = new ArrayList<>();
      while (row.next()) {
        rows.add(reader.read(row));
      }
      return rows;
    } catch (SQLException | IllegalArgumentException | DateTimeException failure) {
      throw fault("it cannot be read", failure);
    }
  }

  synchronized void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException failure) {
      throw new IOException(file + ": it cannot be closed: " + failure.getMessage(), failure);
    }
  }

  UncheckedIOException fault(String what, Exception cause) {
    String message = file + ": " + what + ": " + cause.getMessage();
    return new UncheckedIOException(message, new IOException(message, cause));
  }

  private PreparedStatement prepare(Command command) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(command.text());
    for (int index = 0; index < command.values().size(); index++) {
      statement.setObject(index + 1, command.values().get(index));
    }
    return statement;
  }
}
