package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tetragen.internal.language.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private static final String SPEC =
      "spec a\nimport tetra.ss\npdu P { n : u1 = 1, user : StandardSsType = 7 }\n";
  private static final String BROKEN = SPEC.replace("u1 = 1", "u1 = 0");

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void aBreakingChangeHasAWitnessWithBothReadings() throws IOException {
    Path before = write("old.tspec", SPEC);
    Path after = write("new/a.tspec", BROKEN).getParent();

    Call json = Call.of("diff", before, after, "--format", "json");

    assertThat(json.exitCode()).isEqualTo(Exit.FAILED);
    assertThat(Json.parse(json.out()))
        .isEqualTo(
            Json.parse(
                """
                {"grade": "breaking", "changes": [{"type": "a.P", "grade": "breaking",
                  "message": "changes constant n from 'u1 = 1' to 'u1 = 0'",
                  "witness": "1000111", "old": {}, "new": %s}]}
                """
                    .formatted(
                        Call.of(
                                "decode",
                                "--spec",
                                after,
                                "--type",
                                "a.P",
                                "--format",
                                "json",
                                "1000111")
                            .out())));
    assertThat(Call.of("diff", before, after).out())
        .contains("witness: 1000111", "Grade: breaking");
    assertThat(Call.of("diff", before, after, "--format", "markdown").out())
        .contains("### `a.P`: breaking");
  }

  @Test
  void anyOtherGradeIsFine() throws IOException {
    Call call =
        Call.of("diff", write("old.tspec", SPEC), write("new.tspec", SPEC.replace(" = 1", "")));

    assertThat(call.exitCode()).isEqualTo(Exit.OK);
    assertThat(call.out()).contains("Grade: compatible");
  }

  @Test
  void badInputGetsOneClearLine() throws IOException {
    Path good = write("good.tspec", SPEC);
    Path empty = write("empty/notes.txt", "").getParent();
    Path missing = folder.resolve("missing.tspec");

    assertThat(Call.of("diff", missing, good))
        .isEqualTo(wrongCall(missing + ": no such file, folder or git revision"));
    assertThat(Call.of("diff", good, empty)).isEqualTo(wrongCall("no .tspec file in " + empty));
    assertThat(Call.of("diff", write("old.jar", "no zip"), good).err())
        .contains("old.jar: not a jar")
        .hasLineCount(1);

    Call faulty = Call.of("diff", good, write("bad.tspec", "spec a\npdu P { n : Sis }"));
    assertThat(faulty.exitCode()).isEqualTo(Exit.FAILED);
    assertThat(faulty.out()).isEmpty();
    assertThat(faulty.err()).contains("bad.tspec:2:13: error: unknown type 'Sis'");
  }

  @Test
  void readsGitRevisions() throws IOException, InterruptedException {
    assumeTrue(git("init"), "git is not installed");
    Path file = write("the specs/deep/a[1].tspec", SPEC);
    Path specs = folder.resolve("the specs");
    write("the specs/.#lock.tspec", "no spec");
    commit();
    Files.writeString(file, BROKEN);
    commit();
    Files.writeString(file, "spec a\npdu P { n : Sis }");
    commit();
    Files.writeString(file, BROKEN);

    assertThat(Call.of("diff", "HEAD~2", specs).out()).contains("Grade: breaking");
    assertThat(Call.of("diff", "HEAD~1:" + file, file).out()).contains("Grade: none");
    assertThat(Call.of("diff", "HEAD~2:" + folder, "HEAD~1").out()).contains("Grade: breaking");
    assertThat(Call.of("diff", "HEAD", specs).err())
        .contains("HEAD:the specs/deep/a[1].tspec:2:13: error");
    assertThat(Call.of("diff", "HEAD:" + folder.resolve("gone/b.tspec"), specs))
        .isEqualTo(wrongCall("HEAD:gone/b.tspec: no such file or folder"));
    assertThat(Call.of("diff", "HEAD~9", specs))
        .isEqualTo(wrongCall("HEAD~9: no such file, folder or git revision"));
    assertThat(file).hasContent(BROKEN);
  }

  private static Call wrongCall(String reason) {
    return new Call(Exit.WRONG_CALL, "", "tetragen: " + reason + System.lineSeparator());
  }

  private void commit() throws InterruptedException {
    assertThat(git("add", "--all", "--force")).isTrue();
    assertThat(
            git(
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.invalid",
                "commit",
                "--no-verify",
                "--no-gpg-sign",
                "-m",
                "edit"))
        .isTrue();
  }

  private boolean git(String... arguments) throws InterruptedException {
    ProcessBuilder git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // In a hook of the project's own repository, these would point git at that one.
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    try {
      return git.start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
