package dev.tetragen.internal.cli.lsp;

import static dev.tetragen.internal.cli.lsp.Editor.uri;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.editor.lsp.LibraryFolder;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.eclipse.lsp4j.*;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LanguageServerTest {
  private static final String BASE = "spec base\n/// A <b>*user*</b>.\ntype User = u24\n";

  @TempDir Path scratch;
  private Path root;

  @BeforeEach
  void makeTheWorkspace() throws IOException {
    root = Files.createDirectory(scratch.toRealPath().resolve("work"));
  }

  /** Takes the name as it is in a URI, so that it may have accents in any locale. */
  private String save(String name, String text) throws IOException {
    Path file = Path.of(URI.create(uri(root) + name));
    Files.createDirectories(file.getParent());
    return uri(Files.writeString(file, text));
  }

  /** Starts a server whose library has one small file. */
  private Editor editor() throws IOException {
    save("library/base.tspec", BASE);
    return new Editor(scratch, "-Dtetragen.library=" + root.resolve("library"));
  }

  @Test
  void diagnosticsFollowTheBuffersAndTheDisk() throws Exception {
    String text = "spec a\nimport base\npdu P { user : User }\n";
    String a = save("a.tspec", text);
    String b = save("sub/b.tspec", "spec b\nimport a\nimport c\nfamily F { P }\n");
    try (Editor editor = editor()) {
      editor.initialize(root);
      editor.awaitProblems(b, "unknown-spec");
      String c = save("c.tspec", "spec c\n");
      editor
          .server
          .getWorkspaceService()
          .didChangeWatchedFiles(
              new DidChangeWatchedFilesParams(List.of(new FileEvent(c, FileChangeType.Created))));
      editor.awaitProblems(b);

      editor.open(a, text);
      editor.awaitProblems(a);
      editor.replace(a, "pdu P { user :", "pdu Q { user");
      editor.awaitProblems(a, "syntax");
      editor.awaitProblems(b, "unknown-name");
      editor.replace(a, "{ user", "{ user :");
      editor.awaitProblems(a);
      editor.closeFile(a);
      editor.awaitProblems(b);

      editor.open("untitled:1", "spec a\nprocess P { start state A {}, state B {} }");
      assertThat(editor.awaitProblems("untitled:1", "dead-state").get(0).getSeverity())
          .isEqualTo(DiagnosticSeverity.Warning);
      editor.closeFile("untitled:1");
      editor.awaitProblems("untitled:1");
      assertThat(editor.finish()).isEmpty();
    }
  }

  @Test
  void placesAreInUtf16UnitsOfTheEditorsOwnText() throws Exception {
    String text =
        "\uFEFFspec a\r\nimport base\r\n@ref(\"😀\u200B\") pdu P { k : u3, x : Usr, y:User }\r\n";
    String saved = save("a%20b/Gr%C3%BC%C3%9Fe%2B.tspec", text);
    String a = uri(root) + "a b/Grü%c3%9fe+.tspec";
    try (Editor editor = editor()) {
      editor.initialize(root);
      editor.awaitProblems(saved, "unknown-name");
      editor.open(a, text);
      assertThat(editor.awaitProblems(a, "unknown-name").get(0).getRange())
          .isEqualTo(new Range(editor.at(a, "^Usr"), editor.at(a, "Usr^")));
      editor.replace(a, "Usr", "u4");
      editor.awaitProblems(a);

      assertThat(editor.definition(a, "y:User^"))
          .map(Location.class::cast)
          .containsExactly(
              new Location(
                  uri(root.resolve("library/base.tspec")),
                  new Range(new Position(2, 5), new Position(2, 9))));
      Hover field = editor.hover(a, "^y:");
      assertThat(field.getRange()).isEqualTo(new Range(editor.at(a, "^y:"), editor.at(a, "y^:")));
      assertThat(field.getContents().getRight().getValue())
          .isEqualTo(
              "```tspec\ny:User\n```\n\nWidth: 24 bits\n\nOffset: 7 bits from the start of P");
      assertThat(editor.hover(a, "y:^User").getContents().getRight().getValue())
          .endsWith("A \\<b\\>\\*user\\*\\</b\\>.");
      assertThat(editor.hover(a, "p^du")).isNull();
      assertThat(editor.formatting(a))
          .map(TextEdit.class::cast)
          .containsExactly(
              new TextEdit(
                  new Range(new Position(0, 0), new Position(3, 0)),
                  text.replace("Usr, y:", "u4, y : ")));

      editor.replace(a, "y:User }", "y : ");
      assertThat(editor.completion(a, "y : ^")).contains("User", "u8").doesNotContain("k", "pdu");
      assertThat(editor.formatting(a)).isEmpty();
      editor.awaitProblems(a, "syntax");
      assertThat(editor.finish()).containsExactly(a);
    }
  }

  @Test
  void projectsInOneWorkspaceStayApart() throws Exception {
    String user = "spec demo\nimport base\npdu P { user : User }\n";
    for (String project : List.of("one", "two", "two/inner")) {
      save(project + "/pom.xml", "");
      save(project + "/src/main/tspec/demo.tspec", user);
      save(project + "/target/classes/demo.tspec", "a stale copy");
    }
    save("versions/old/demo.tspec", user);
    save("versions/new/demo.tspec", user);
    save("split/x/first.tspec", "spec split\ntype X = Y\n");
    save("split/y/second.tspec", "spec split\ntype Y = u1\n");
    save("two/src/main/tspec/shared.tspec", "spec shared\n");
    save("two/inner/src/main/tspec/module.tspec", "spec module\nimport shared\n");
    String stranger = save("one/src/main/tspec/stranger.tspec", "spec stranger\nimport shared\n");
    save("one/src/main/tspec/twice.tspec", "spec twice\nsignal S\n");
    String twice = save("one/src/main/tspec/z/twice.tspec", "spec twice\nsignal S\n");
    try (Editor editor = editor()) {
      editor.initialize(root);
      editor.awaitProblems(stranger, "unknown-spec");
      editor.awaitProblems(twice, "duplicate");

      // The library is in the workspace, so what is typed in it counts for those that import it.
      String base = uri(root.resolve("library/base.tspec"));
      String old = uri(root.resolve("versions/old/demo.tspec"));
      editor.open(base, BASE.replace("User", "Person"));
      editor.awaitProblems(old, "unknown-name");
      editor.replace(base, "Person", "User");
      editor.awaitProblems(old);
      assertThat(editor.finish()).containsExactlyInAnyOrder(stranger, twice);
    }
  }

  @Test
  void aFileWithNoWorkspaceLeadsIntoTheBuiltInLibrary() throws Exception {
    save("neighbour.tspec", "spec a\ntype Near = u1\n");
    String a = uri(root.resolve("not-saved.tspec"));
    try (Editor editor = new Editor(scratch)) {
      editor.initialize();
      editor.open(a, "spec a\nimport tetra.cmce\npdu P { near : Near, pdu : Downlink }\n");
      editor.awaitProblems(a);
      Location family = editor.definition(a, "^Downlink").get(0);
      assertThat(Files.readAllLines(Path.of(URI.create(family.getUri()))))
          .element(family.getRange().getStart().getLine())
          .asString()
          .contains("family Downlink");
      assertThat(editor.definition(a, "tetra.^cmce")).hasSizeGreaterThan(1);
      assertThat(editor.completion(a, "tetra.^cmce")).contains("dl", "le");
      assertThat(editor.finish()).isEmpty();
    }
  }

  @Test
  void aLibraryInAJarIsGivenFiles() throws IOException {
    Path jar = scratch.resolve("library.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("a/same", "b/same")) {
        out.putNextEntry(new JarEntry(SpecFiles.PACKED + "/" + name + ".tspec"));
        out.write(name.getBytes(UTF_8));
      }
    }
    Path folder = LibraryFolder.of(SpecFiles.packedIn(jar));
    assertThat(folder.resolve("a/same.tspec")).hasContent("a/same");
    assertThat(folder.resolve("b/same.tspec")).hasContent("b/same");
  }
}
