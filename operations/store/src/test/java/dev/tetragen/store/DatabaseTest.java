package dev.tetragen.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.reference.Listening;
import dev.tetragen.reference.Right;
import dev.tetragen.reference.Store;
import dev.tetragen.runtime.Bits;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.cad.RestrictedServices;
import tetra.cad.Restrictions;
import tetra.cad.behaviour.Definition;
import tetra.dl.Delay;
import tetra.dl.behaviour.Activation;
import tetra.le.BasicServiceType;
import tetra.le.CallBehaviour;
import tetra.le.RepetitionRate;
import tetra.le.Settings;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;
import tetra.ss.CommunicationType;
import tetra.ss.Mni;
import tetra.ss.SpeechService;

class DatabaseTest {
  static final Mni HOME = new Mni(901, 1);
  static final BasicServiceInformation SPEECH =
      BasicServiceInformation.builder()
          .circuitModeType(CircuitModeType.SPEECH)
          .encrypted(false)
          .communicationType(CommunicationType.POINT_TO_POINT)
          .speechService(SpeechService.TETRA_CODEC)
          .build();
  private static final Activation ACTIVATION =
      new Activation(true, false, Delay.NO_DELAY, true, false, SPEECH);
  private static final Settings LATEST =
      new Settings(true, CallBehaviour.ALL_SITES, BasicServiceType.ALL_CALLS, RepetitionRate.HIGH);
  private static final Settings OTHER = LATEST.toBuilder().usedOverIsi(false).build();
  private static final Definition DEFINITION =
      new Definition(
          true,
          new Restrictions(
              List.of(new Address.Local(10)),
              new RestrictedServices(true, false, false, false),
              new RestrictedServices(false, true, true, false),
              List.of(),
              List.of(),
              List.of()));
  private static final Instant NOON = Instant.parse("2026-01-01T12:00:00.123Z");
  private static final Listening LISTENING = new Listening(10, 100, Right.LISTEN, 7);

  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void name() {
    file = folder.resolve("swmi.db");
  }

  private void execute(String script) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = connection.createStatement()) {
      sql.executeUpdate(script);
    }
  }

  private void fill() throws IOException {
    try (Database database = Database.open(file)) {
      Store store = database.storeOf(HOME);
      store.putActivation(100, 10, Optional.of(ACTIVATION));
      store.putActivation(101, 10, Optional.of(ACTIVATION));
      store.putActivation(101, 10, Optional.empty());
      store.putLateEntry(500, Optional.of(LATEST), Optional.of(OTHER));
      store.putRestrictions(100, Optional.of(DEFINITION));
      store.putRecord("it's", Optional.of(Bits.parse("001")));
      store.putRecord("empty", Optional.of(Bits.EMPTY));
      database.auditorOf(HOME, InstantSource.fixed(NOON)).listeningBegan(LISTENING);
    }
  }

  private void assertFilled() throws IOException {
    try (Database database = Database.open(file)) {
      Store store = database.storeOf(HOME);
      assertThat(store.monitored()).containsExactly(100);
      assertThat(store.activationsOf(100)).isEqualTo(Map.of(10, ACTIVATION));
      assertThat(store.lateEntryOf(500)).contains(LATEST);
      assertThat(store.otherLateEntryOf(500)).contains(OTHER);
      assertThat(store.restrictionsOf(100)).contains(DEFINITION);
      assertThat(store.records()).isEqualTo(Map.of("it's", Bits.parse("001"), "empty", Bits.EMPTY));
      assertThat(database.storeOf(new Mni(901, 2)).monitored()).isEmpty();
      assertThat(database.auditTrail(NOON, NOON.plusMillis(1)))
          .containsExactly(new AuditEntry(NOON, HOME, true, LISTENING));
      assertThat(database.auditTrail(Instant.MIN, NOON)).isEmpty();
    }
  }

  @Test
  void keepsAllThatItIsGivenUnderAnyName() throws IOException {
    file = folder.resolve(File.separatorChar == '/' ? "a b%41#?mode=ro" : "a b%41#");
    fill();

    assertThat(file).isNotEmptyFile();
    assertFilled();
  }

  /** If this fails, a stored type's bits have changed: give the schema a new version. */
  @Test
  void readsVersion1() throws Exception {
    execute(Files.readString(Path.of("src/test/resources/version-1.sql")));

    assertFilled();
  }

  @Test
  void noMethodOfAStoreIsLeftToForget() {
    assertThat(DurableStore.class.getMethods()).noneMatch(Method::isDefault);
  }

  @ParameterizedTest
  @CsvSource({
    "PRAGMA application_id = 1413956942; PRAGMA user_version = 2, its schema has version 2",
    "CREATE TABLE recipes (name), some other program's database",
    "PRAGMA application_id = 7, some other program's database",
    ", not a database"
  })
  void refusesAnotherFileAndLeavesItAlone(String script, String complaint) throws Exception {
    if (script == null) {
      Files.writeString(file, "Dear diary, ".repeat(100));
    } else {
      execute(script);
    }
    byte[] before = Files.readAllBytes(file);

    assertThatThrownBy(() -> Database.open(file))
        .hasMessageStartingWith(file + " cannot be a store")
        .hasMessageContaining(complaint);

    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void namesADamagedRow() throws Exception {
    fill();
    execute("UPDATE record SET bits = '1' WHERE kind = 'restrictions'");

    try (Database database = Database.open(file)) {
      assertThatThrownBy(() -> database.storeOf(HOME))
          .hasMessageContaining("the restrictions '100' of 901-1 is damaged");
    }
  }

  @Test
  void hasOneOwnerAtATime() throws IOException {
    Database first = Database.open(file);
    assertThatThrownBy(() -> Database.open(file)).hasMessageContaining("is in use");
    first.close();

    fill();
  }

  @Test
  void aWriteThatFailsHalfWayChangesNothing() throws Exception {
    fill();
    execute(
        "CREATE TRIGGER full BEFORE DELETE ON record WHEN old.kind = 'other late entry'"
            + " BEGIN SELECT raise(ABORT, 'no room'); END");

    try (Database database = Database.open(file)) {
      Store store = database.storeOf(HOME);
      assertThatThrownBy(() -> store.putLateEntry(500, Optional.empty()))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("no room");
      assertThat(store.lateEntryOf(500)).contains(LATEST);
      store.putRecord("empty", Optional.of(Bits.EMPTY));
    }
    assertFilled();
  }
}
