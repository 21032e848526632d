package dev.tetragen.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A syntax error hides no other error of its declaration, and causes none. */
class SyntaxErrorsTest {
  private static final int ROUNDS = Integer.getInteger("tetragen.rounds", 300);

  @Test
  void theOtherItemsOfADeclarationAreStillChecked() {
    List<String> lines =
        """
        spec a
        pdu A {
          kind u3 //! syntax
          user : Sis //! unknown-name
          more : u1 when kind == 1
          wide : u65 //! out-of-range
          twice : u1
          twice : u2 //! duplicate
        }
        enum E : 1 {
          Off //! syntax
          2 On //! out-of-range
        }
        signal Go
        process P {
          port p { in Go }
          var x : u2 = true //! type-mismatch
          start state S {
            on Go { sned Go via p } //! syntax
            on Og { goto S } //! unknown-name
            spontaneous Leave { goto T } //! unknown-name
          }
        }
        system Y {
          q Q //! syntax
          r : R //! unknown-name
          invariant I: q.x == 1
        }
        """
            .lines()
            .toList();
    SourceFile file = new SourceFile("case.tspec", String.join("\n", lines));

    assertThat(SpecCompiler.compile(List.of(file), List.of()).diagnostics())
        .map(
            each ->
                lines.get(each.position().line() - 1).replaceAll("//!.*", "//! ")
                    + each.code().id())
        .containsExactlyElementsOf(lines.stream().filter(line -> line.contains("//!")).toList());
  }

  @Test
  @Tag("slow")
  void aWordLostOrAddedWithinAnItemGivesOnlySyntaxErrors() throws IOException {
    List<SourceFile> samples =
        SpecFiles.read(List.of(Path.of(System.getProperty("project.root"), "examples/samples")));
    Pattern word = Pattern.compile("\\w+|[:=()\\[\\].,]");
    Random random = new Random(1);
    List<String> echoes = new ArrayList<>();
    int broken = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = samples.get(round % samples.size()).text();
      List<MatchResult> words = word.matcher(text).results().toList();
      MatchResult hit = words.get(random.nextInt(words.size()));
      if (text.charAt(text.lastIndexOf('\n', hit.start()) + 1) != ' ') {
        continue;
      }
      String put = List.of("", "; " + hit.group(), hit.group() + " =").get(random.nextInt(3));
      String damaged = text.substring(0, hit.start()) + put + text.substring(hit.end());
      List<Diagnostic> found =
          SpecCompiler.compile(List.of(new SourceFile("case.tspec", damaged)), samples)
              .diagnostics();
      if (found.stream().anyMatch(each -> each.code() == Code.SYNTAX)) {
        broken++;
        if (found.stream().anyMatch(each -> each.code() != Code.SYNTAX)) {
          found.forEach(each -> echoes.add(each.render()));
        }
      }
    }
    assertThat(echoes).isEmpty();
    assertThat(broken).isGreaterThan(ROUNDS / 4);
  }
}
