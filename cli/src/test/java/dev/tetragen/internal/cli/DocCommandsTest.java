package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that write for people: {@code doc} and {@code wireshark}. */
@Tag("slow")
class DocCommandsTest {
  @TempDir private Path folder;

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.resolve("own.tspec"), text);
  }

  @Test
  void buildWritesTheReferenceAndDocDeletesItsStalePages() throws IOException {
    Path doc = folder.resolve("out/doc");
    assertThat(
            Call.of("build", "--out", folder.resolve("out"), "--spec", spec("spec before"))
                .exitCode())
        .isZero();
    assertThat(doc.resolve("spec-before.html")).exists();
    Path own = Files.writeString(doc.resolve("notes.html"), "mine");

    assertThat(Call.of("doc", "--out", doc, "--spec", spec("spec after")).exitCode()).isZero();
    assertThat(doc.resolve("spec-before.html")).doesNotExist();
    assertThat(doc.resolve("index.html")).content().contains("spec-after.html");
    assertThat(own).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({"doc, index.html", "wireshark, tetragen.lua"})
  void aUsersFileIsNotOverwritten(String command, String name) throws IOException {
    Path own = Files.writeString(folder.resolve(name), "mine");
    Call call = Call.of(command, "--out", folder, "--spec", spec("spec a"));

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.err()).hasLineCount(1).contains(name, "will not overwrite");
    assertThat(own).hasContent("mine");
    assertThat(folder.resolve("errata.html")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"doc", "wireshark"})
  void aSpecWithAnErrorWritesNothing(String command) throws IOException {
    Call call =
        Call.of(
            command, "--out", folder.resolve("out"), "--spec", spec("spec a\npdu P { x : Lost }"));

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.err()).contains("own.tspec:2:13");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"a.Pud, did you mean 'a.Pdu'", "a.Ring, is a signal"})
  void theDissectorsTypeMustHaveAnEncoding(String type, String complaint) throws IOException {
    Path spec = spec("spec a\npdu Pdu { x : u1 }\nsignal Ring");
    Call call =
        Call.of("wireshark", "--out", folder.resolve("out"), "--spec", spec, "--type", type);

    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains(complaint);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void theDissectorsTypeMayComeFromTheLibrary() throws IOException {
    Path spec = spec("spec a\npdu Pdu { x : u1 }");

    assertThat(
            Call.of("wireshark", "--out", folder, "--spec", spec, "--type", "tetra.dl.DlPdu")
                .exitCode())
        .isZero();
    assertThat(folder.resolve("tetragen.lua"))
        .content()
        .contains(
            "default_type = \"tetra.dl.DlPdu\"",
            "types[\"a.Pdu\"] =",
            "types[\"tetra.ss.SsType\"] =");
  }
}
