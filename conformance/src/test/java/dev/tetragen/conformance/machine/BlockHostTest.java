package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.generator.java.JavaBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the Java of a block does beyond its model: stores, faults, observers and subclasses. */
@Tag("slow")
class BlockHostTest {
  private static final Path FOLDER = Specs.ROOT.resolve("conformance/src/test/resources/blocks");

  private static Class<?> host;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException, ClassNotFoundException {
    Map<String, String> sources =
        new HashMap<>(JavaBackend.generate(Specs.in(FOLDER.resolve("exchange.tspec"))));
    sources.put("sample/exchange/Host.java", Files.readString(FOLDER.resolve("Host.java.txt")));
    host = GeneratedJava.compile(sources, classes).loadClass("sample.exchange.Host");
  }

  private static List<String> log(String scenario) throws ReflectiveOperationException {
    return host.getMethod(scenario)
        .invoke(host.getConstructor().newInstance())
        .toString()
        .lines()
        .toList();
  }

  @Test
  void storesAndCommitsBeforeAnyOutputLeaves() throws ReflectiveOperationException {
    assertThat(log("stores"))
        .containsExactly(
            "next 2", "caller 1 true", "commit", "2: Ring[call=1]", "bill 1 Optional[1]", "commit");
  }

  @Test
  void aRestartEndsMembersAndTimersAndKeepsWhatWasStored() throws ReflectiveOperationException {
    assertThat(log("restarts"))
        .containsExactly(
            "caller 1 false",
            "commit",
            "1: Ended[]",
            "calls [] busy [] next 3 bills {2=1}",
            "old call stopped true");
  }

  @Test
  void aHookThatThrowsEndsOnlyItsMember() throws ReflectiveOperationException {
    assertThat(log("hookThrows"))
        .containsExactly(
            "failed calls[2]", "3: Ended[]", "thrown no directory", "calls [1] stopped false");
  }

  @Test
  void aStoreThatThrowsUndoesTheStepAndWhatItHadStored() throws ReflectiveOperationException {
    assertThat(log("storeThrows"))
        .containsExactly("next 2", "next 1", "thrown disk full", "calls [] next 1 callers []");
  }

  @Test
  void aCommitThatThrowsLetsNothingOutAndStopsTheBlock() throws ReflectiveOperationException {
    assertThat(log("commitThrows"))
        .containsExactly("next 2", "caller 1 true", "thrown no commit", "stopped true");
  }

  @Test
  void aListenerThatCallsInWaitsForTheRunToEnd() throws ReflectiveOperationException {
    assertThat(log("callsIn"))
        .containsExactly("2: Ring[call=1]", "in the listener RINGING", "afterwards ACTIVE");
  }

  @Test
  void aFullQueueAndAFullPoolGetTheirAnswers() throws ReflectiveOperationException {
    assertThat(log("limits")).containsExactly("1: Busy[]", "3: Busy[]", "calls [1, 2]");
  }

  @Test
  void anObserverSeesEachMember() throws ReflectiveOperationException {
    assertThat(log("observes"))
        .containsExactly(
            "calls[1] sent Ring[call=1]",
            "calls[1] IDLE Dial[called=2] RINGING",
            "calls[1] unexpected Accept[call=1]",
            "calls[1] sent Ended[]",
            "calls[1] RINGING NoAnswer IDLE");
  }

  @Test
  void aHostCanSupplyItsOwnMembers() throws ReflectiveOperationException {
    assertThat(log("subclass")).containsExactly("asked polite", "2: Hear[word=1]");
  }

  @Test
  void constantsAreFields() throws ReflectiveOperationException {
    assertThat(log("constants")).containsExactly("3 OptionalInt.empty [3]");
  }
}
