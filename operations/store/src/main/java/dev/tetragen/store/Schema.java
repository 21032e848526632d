package dev.tetragen.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The tables, and the two numbers in the file's header that say whose they are. */
final class Schema {
  /** "TGEN". */
  private static final int APPLICATION = 0x5447454E;

  private static final int VERSION = 1;

  private static final List<String> CREATION =
      List.of(
          """
          CREATE TABLE record (
            network TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, bits TEXT NOT NULL,
            PRIMARY KEY (network, kind, name)
          ) WITHOUT ROWID\
          """,
          """
          CREATE TABLE audit (
            id INTEGER PRIMARY KEY, time TEXT NOT NULL, network TEXT NOT NULL, event TEXT NOT NULL,
            listener INTEGER NOT NULL, subject INTEGER NOT NULL, on_right TEXT NOT NULL,
            call INTEGER NOT NULL
          )\
          """,
          "PRAGMA application_id = " + APPLICATION,
          "PRAGMA user_version = " + VERSION);

  private Schema() {}

  /** Gives an empty database its tables, and refuses another's before anything is written. */
  static void prepare(Connection connection) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      int application = number(sql, "PRAGMA application_id");
      int version = number(sql, "PRAGMA user_version");
      boolean empty =
          application == 0
              && version == 0
              && number(sql, "SELECT count(*) FROM sqlite_master") == 0;
      if (!empty && application != APPLICATION) {
        throw new SQLException("it is some other program's database");
      } else if (!empty && version != VERSION) {
        throw new SQLException(
            "its schema has version " + version + ", and this release reads version " + VERSION);
      }
      // Others may read while we write, and a commit returns only when it is on the disk.
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute("PRAGMA synchronous = FULL");
      sql.execute("PRAGMA fullfsync = ON");
      if (empty) {
        sql.execute("BEGIN IMMEDIATE");
        for (String statement : CREATION) {
          sql.execute(statement);
        }
        sql.execute("COMMIT");
      }
    }
  }

  private static int number(Statement sql, String query) throws SQLException {
    try (ResultSet result = sql.executeQuery(query)) {
      result.next();
      return result.getInt(1);
    }
  }
}
