package dev.tetragen.internal.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaNamesTest {
  private static String fieldName(String imports) {
    List<SourceFile> files =
        List.of(
            new SourceFile("a.tspec", "spec a\n" + imports + "\npdu A { _x : u1 }"),
            new SourceFile("b.tspec", "spec b\nelement _x { y : u1 }"));
    Model model = SpecCompiler.compile(files, List.of()).model().orElseThrow();
    return new JavaNames(model).field((StructDef) model.type("a.A").orElseThrow(), "_x");
  }

  @Test
  void aFieldGivesWayOnlyToTypesThatItsSpecCanSee() {
    assertThat(fieldName("import b")).isEqualTo("_x_");
    assertThat(fieldName("")).isEqualTo("_x");
  }
}
