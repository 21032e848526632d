package dev.tetragen.internal.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavadocTest {
  private static String generate(String text) {
    Model model =
        SpecCompiler.compile(List.of(new SourceFile("a.tspec", text)), List.of())
            .model()
            .orElseThrow();
    return JavaBackend.generate(model).get("a/A.java");
  }

  @Test
  void documentationAndAnnotationsReachTheJavadoc() {
    String java =
        generate(
            """
            @provisional("Ours.")
            spec a
            @erratum("Too narrow.")
            type Size = u4
            /// Says `hello`.
            @ref("table 1")
            pdu A {
              kind : u2 = 1 @erratum("Two widths.")
              size : Size in 1..9 /// How many.
            }
            """);

    assertThat(java)
        .contains(
            "Says <code>hello</code>.",
            "Source: table 1",
            "<b>Provisional:</b> Ours.",
            "The constant kind = 1: <b>Erratum:</b> Two widths.",
            "@param size How many.",
            "<b>Erratum:</b> Too narrow.",
            "(4 bits, 1..9)");
  }

  @Test
  void aSpecsWordsStayText() {
    String java = generate("spec a\n/// */ \\u000a $L @deprecated <script> é\npdu A { a : u1 }");

    assertThat(java).contains("*&#47; &#92;u000a $L &#64;deprecated &lt;script&gt; &#233;");
  }
}
