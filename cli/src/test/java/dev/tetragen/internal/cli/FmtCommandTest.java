package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FmtCommandTest {
  private static final String UNTIDY = "spec  a\n/// Grüße, 5 €.\npdu P{x:Unknown}";
  private static final String TIDY = "spec a\n/// Grüße, 5 €.\npdu P { x : Unknown }\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void checkListsWhatAFormatThenChanges() throws IOException {
    Path untidy = file("untidy.tspec", UNTIDY);
    Path tidy = Files.setLastModifiedTime(file("tidy.tspec", TIDY), FileTime.fromMillis(0));
    String listed = untidy + System.lineSeparator();

    assertThat(Call.of("fmt", "--check", folder)).isEqualTo(new Call(1, listed, ""));
    assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
    assertThat(Call.of("fmt", "--spec", untidy, folder)).isEqualTo(new Call(0, listed, ""));
    assertThat(Files.readString(untidy)).isEqualTo(TIDY);
    assertThat(Call.of("fmt", "--check", "--spec", folder)).isEqualTo(new Call(0, "", ""));
    assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tidy.tspec", "untidy.tspec");
  }

  @Test
  void aFileThatDoesNotParseIsLeftAloneAndStopsNoOther() throws IOException {
    Path broken = file("a.tspec", "spec  a\npdu P{x u1}");
    Path untidy = file("b.tspec", UNTIDY);

    Call call = Call.of("fmt", folder);

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.err()).startsWith(broken + ":2:9: error: ");
    assertThat(Files.readString(broken)).isEqualTo("spec  a\npdu P{x u1}");
    assertThat(Files.readString(untidy)).isEqualTo(TIDY);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void keepsTheEncodingAndTheLineEnds(String encoding, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path file = folder.resolve("a.tspec");
    Files.write(file, (mark + UNTIDY).replace("\n", "\r\n").getBytes(encoding));

    assertThat(Call.of("fmt", file).exitCode()).isZero();
    assertThat(file).hasBinaryContent((mark + TIDY).replace("\n", "\r\n").getBytes(encoding));
  }

  @Test
  void refusesBytesThatItCouldNotWriteBack() throws IOException {
    byte[] bytes = "spec  a // \u0081".getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("a.tspec"), bytes);

    Call call = Call.of("fmt", file);

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.err()).contains(file.toString(), "save it as UTF-8").hasLineCount(1);
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions")
  void keepsALinkAndThePermissions() throws IOException {
    Path file = file("a.tspec", UNTIDY);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw--w-"));
    Path link = Files.createSymbolicLink(folder.resolve("link.tspec"), file);

    assertThat(Call.of("fmt", link).exitCode()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxrw--w-");
  }

  @Test
  void aPathThatDoesNotExistIsAWrongCall() throws IOException {
    Path untidy = file("a.tspec", UNTIDY);
    assertThat(Call.of("fmt", untidy, folder.resolve("missing")).exitCode()).isEqualTo(2);
    assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
  }
}
