package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentCommandsTest {
  private static final String SHEET =
      """
      "Table 3: HAIL PDU contents",,,
      ,,,
      Information element,"Length
      (bits)",C/O/M,Remark
      Mode,2,M,"Loud, or ""soft""."
      Pitch,8,C,note
      "NOTE: Present if
      mode is 1.",,,
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource({"',', UTF-8", ";, windows-1252", "'\t', UTF-16"})
  void aSheetIsReadWithAnySeparatorAndEncoding(String separator, String charset)
      throws IOException {
    String text = SHEET.replace(",", separator).replace("\n", "\r\n");
    Path sheet = Files.writeString(folder.resolve("hail.csv"), text, Charset.forName(charset));

    Call call = Call.of("import", sheet, "--namespace", "a.b");

    assertThat(call.out())
        .contains("spec a.b", "@ref(\"hail.csv, table 3\")", "pitch : u8 when mode == 1");
    assertThat(call.err())
        .isEqualTo("Read 1 PDU table and 0 element tables. Nothing is left to settle.\n");
    assertThat(call.exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'sep=,', ',', ''",
    "'\uFEFFsep=;', ';', ''",
    "'sep=\t', '\t', ''",
    "```csv, ',', ```",
    "```tsv, '\t', ```",
    "```text, '          ', ```"
  })
  void whatWrapsATableIsNotItsTitle(String before, String separator, String after)
      throws IOException {
    String rows =
        "Element,Length,Type\nMode   ,2     ,1\nPitch  ,8     ,1\n".replace(",", separator);
    Call plain = Call.of("import", file("hail.csv", rows));

    Call wrapped = Call.of("import", file("hail.csv", before + "\n" + rows + after));

    assertThat(wrapped.out()).contains("pitch : u8");
    assertThat(wrapped).isEqualTo(plain);
  }

  @Test
  void aFileIsReplacedOnlyWhenAskedAndTheDocumentNever() throws IOException {
    Path sheet = file("hail.csv", SHEET);
    Path out = file("hail.tspec", "mine");

    assertThat(Call.of("import", sheet, "--out", out))
        .isEqualTo(
            new Call(1, "", "tetragen: " + out + ": the file exists; --force replaces it\n"));
    assertThat(out).hasContent("mine");
    assertThat(Call.of("import", sheet, "--out", sheet, "--force").exitCode()).isEqualTo(2);
    assertThat(sheet).hasContent(SHEET);
    assertThat(Call.of("import", sheet, "--out", out, "--force").out()).isEmpty();
    assertThat(Call.of("lint", "--spec", out).exitCode()).isZero();
  }

  @Test
  void anAuditFailsOnADifferenceAndWhenNothingIsCited() throws IOException {
    Path spec = folder.resolve("hail.tspec");
    Call.of("import", file("old.csv", SHEET), "--out", spec);
    Path changed = file("new.csv", SHEET.replace("Pitch,8", "Pitch,9"));

    assertThat(Call.of("audit", folder.resolve("old.csv"), "--spec", spec).exitCode()).isZero();
    Call call = Call.of("audit", changed, "--spec", spec, "--format", "json");
    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.out())
        .contains(
            "\"differences\":[{\"table\":\"table 3\",\"row\":\"Pitch\",\"message\":\"'pitch': 9 bits in the document, 8 bits in the spec\"");
    Call uncited = Call.of("audit", changed, "--spec", spec, "--document", "another");
    assertThat(uncited.exitCode()).isEqualTo(1);
    assertThat(uncited.err()).contains("no @ref cites any of these tables of 'another'");
  }

  @Test
  void aFileThatCannotBeReadGetsOneLine() throws IOException {
    byte[] docx = WordFileTest.docx("<w:p/>");
    Map<Path, String> causes =
        Map.of(
            file("prose.md", "Only words."), "no table of a PDU or an element",
            file("empty.txt", ""), "the file is empty",
            file("print.pdf", "%PDF-1.7"), "this is a PDF",
            file("open.csv", "Element,Length\n\"Mode,2\n"),
                "line 2: a cell's opening quote is never closed",
            Files.write(folder.resolve("blank.docx"), docx), "no table of a PDU or an element",
            Files.write(folder.resolve("cut.docx"), Arrays.copyOf(docx, docx.length / 2)),
                "the file is damaged",
            Files.write(folder.resolve("torn.docx"), WordFileTest.docx("<w:p>")),
                "the file is damaged",
            compound("locked.docx", "EncryptedPackage"), "the file is protected by a password",
            compound("old.doc", "WordDocument"), "this is an old .doc file");

    causes.forEach(
        (file, cause) -> {
          for (String command : List.of("import", "audit")) {
            Call call = Call.of(command, file);

            assertThat(call.err()).startsWith("tetragen: " + file + ": " + cause).hasLineCount(1);
            assertThat(call.out()).isEmpty();
            assertThat(call.exitCode()).isEqualTo(1);
          }
        });
  }

  private Path compound(String name, String stream) throws IOException {
    Path file = folder.resolve(name);
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      container.createDocument(new ByteArrayInputStream(new byte[16]), stream);
      container.writeFilesystem(out);
    }
    return file;
  }
}
