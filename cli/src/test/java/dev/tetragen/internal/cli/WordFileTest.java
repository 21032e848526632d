package dev.tetragen.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WordFileTest {
  private static final String HEADER =
      row(
          cell("Information element"),
          cell("Length"),
          cell("C/O/M"),
          cell("Value"),
          wide(2, "Remark"));
  private static final String MERGED = "<w:tc><w:tcPr><w:vMerge/></w:tcPr><w:p/></w:tc>";

  @TempDir Path folder;

  static byte[] docx(String body) throws IOException {
    String schemas = "http://schemas.openxmlformats.org/";
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types xmlns="%spackage/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Override PartName="/word/document.xml"
          ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>
        </Types>"""
            .formatted(schemas));
    parts.put(
        "_rels/.rels",
        """
        <Relationships xmlns="%1$spackage/2006/relationships">
        <Relationship Id="r" Type="%1$sofficeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>
        </Relationships>"""
            .formatted(schemas));
    parts.put(
        "word/document.xml",
        "<w:document xmlns:w=\"%swordprocessingml/2006/main\"><w:body>%s</w:body></w:document>"
            .formatted(schemas, body));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String run(String text) {
    return text.startsWith("<")
        ? text
        : "<w:r><w:t xml:space=\"preserve\">" + text + "</w:t></w:r>";
  }

  private static String paragraph(String... runs) {
    return Stream.of(runs).map(WordFileTest::run).collect(joining("", "<w:p>", "</w:p>"));
  }

  private static String cell(String... runs) {
    return "<w:tc>" + paragraph(runs) + "</w:tc>";
  }

  private static String wide(int span, String... paragraphs) {
    return Stream.of(paragraphs)
        .map(WordFileTest::paragraph)
        .collect(
            joining("", "<w:tc><w:tcPr><w:gridSpan w:val=\"" + span + "\"/></w:tcPr>", "</w:tc>"));
  }

  private static String tall(String text) {
    return "<w:tc><w:tcPr><w:vMerge w:val=\"restart\"/></w:tcPr>" + paragraph(text) + "</w:tc>";
  }

  private static String row(String... cells) {
    return "<w:tr>" + String.join("", cells) + "</w:tr>";
  }

  private static String table(String... rows) {
    return "<w:tbl>" + String.join("", rows) + "</w:tbl>";
  }

  private Path write(String... body) throws IOException {
    return Files.write(folder.resolve("change.docx"), docx(String.join("", body)));
  }

  private String draft(String... body) throws IOException {
    return Call.of("import", write(body)).out().replaceAll("\\s+", " ");
  }

  @Test
  void trackedChangesReadAsAccepted() throws IOException {
    String deleted = "<w:del><w:r><w:delText>4</w:delText></w:r></w:del>";

    assertThat(
            draft(
                paragraph(
                    "Table ",
                    "<w:r><w:instrText>SEQ table</w:instrText></w:r>",
                    "7: HAIL",
                    "<w:r><w:noBreakHyphen/></w:r>",
                    "ACK PDU contents"),
                table(
                    HEADER,
                    row(cell("Mode"), cell(deleted, "<w:ins>" + run("5") + "</w:ins>"), cell("M")),
                    row("<w:trPr><w:del/></w:trPr>", cell("Gone"), cell("3"), cell("M")),
                    row(
                        "<w:trPr><w:ins/></w:trPr>",
                        cell("<w:ins>" + run("Added") + "</w:ins>"),
                        cell("2"),
                        cell("M")),
                    "<w:sdt><w:sdtContent>"
                        + row(
                            cell(
                                "<w:moveFrom>" + run("Old ") + "</w:moveFrom>",
                                "<w:moveTo>" + run("Moved") + "</w:moveTo>"),
                            cell("1"),
                            cell("M"))
                        + "</w:sdtContent></w:sdt>")))
        .contains("@ref(\"change.docx, table 7\") pdu HailAck { mode : u5 added : u2 moved : u1 }");
  }

  @Test
  void aStruckDigitIsNoPartOfALength() throws IOException {
    String struck = "<w:r><w:rPr><w:strike/></w:rPr><w:t>4</w:t></w:r>";

    assertThat(
            draft(
                paragraph("HAIL PDU"),
                table(HEADER, row(cell("Mode"), cell(struck, "5"), cell("M")))))
        .contains("mode : u5 ");
  }

  @Test
  void mergedCellsAndALaterPageMakeOneTable() throws IOException {
    String base = "<w:r><w:rPr><w:vertAlign w:val=\"subscript\"/></w:rPr><w:t>2</w:t></w:r>";

    assertThat(
            draft(
                table(
                    row(wide(6, "Table 7: HAIL PDU contents")),
                    HEADER,
                    row(tall("Mode"), tall("4"), tall("M"), cell("1", base), wide(2, "Soft")),
                    row(MERGED, MERGED, MERGED, cell("10", base), wide(2, "Loud")),
                    row(wide(6, "(continued)"))),
                paragraph("Table 7 (concluded): HAIL PDU contents"),
                table(
                    HEADER,
                    row(cell("Pitch"), cell("8"), tall("C"), cell(""), tall("note 2"), cell("")),
                    row(cell("Volume"), cell("3"), MERGED, cell(""), MERGED, cell("")),
                    row(cell("Echo"), cell("1"), wide(2, "C"), wide(2, "note 1")),
                    row(
                        wide(
                            6,
                            "NOTE 1: Present if mode is soft.",
                            "NOTE 2: Present if mode is “loud”.")))))
        .contains(
            "mode : Mode pitch : u8 when mode == Loud volume : u3 when mode == Loud echo : u1 when mode == Soft }",
            "1 Soft 2 Loud");
  }

  @Test
  void poiIsQuietAndOnlyAWordFileLoadsIt() throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Path document =
        write(paragraph("HAIL PDU"), table(HEADER, row(cell("Mode"), cell("2"), cell("M"))));
    Path spec = folder.resolve("hail.tspec");

    assertThat(Call.start(log, "import", document, "--out", spec).waitFor()).isZero();
    assertThat(log).content().hasLineCount(1);

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-verbose:class",
            "-cp",
            System.getProperty("java.class.path"),
            Tetragen.class.getName(),
            "lint",
            "--spec",
            spec.toString())
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
    assertThat(log)
        .content()
        .contains("No problems.")
        .doesNotContain("org.apache.poi", "org.apache.commons");
  }
}
