package dev.tetragen.conformance.unforeseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.generator.docs.DocsBackend;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every name in every role. {@code -Dnames.first=N -Dnames.copies=N} tries other pairs; as many
 * copies as the pool has names try them all.
 */
@Tag("slow")
class AnyNameTest {
  private static final int FIRST = Integer.getInteger("names.first", 0);
  private static final int COPIES = Integer.getInteger("names.copies", 5);

  private static Model model;

  @BeforeAll
  static void name() {
    List<String> pool = new ArrayList<>(NamePool.all());
    Collections.shuffle(pool, new Random(1));
    int stride = pool.size() / Template.ROLES.size();
    List<Function<Template.Role, String>> schemes = new ArrayList<>();
    for (int copy = FIRST; copy < FIRST + COPIES; copy++) {
      int shift = copy;
      schemes.add(role -> pool.get((Template.ROLES.indexOf(role) * stride + shift) % pool.size()));
    }
    Map<String, String> onceBroken =
        Map.of("farPdu", "Items", "enum", "EnumDesc", "function", "size", "root", "Builder");
    schemes.add(role -> onceBroken.getOrDefault(role.name(), role.plain()));
    schemes.add(role -> inCase("builder", role.slot()));
    schemes.add(role -> "_" + inCase("state", role.slot()));
    schemes.add(role -> "Con" + "_".repeat(role.slot()));
    schemes.add(
        role -> (role.name().matches("root|inner") ? "x" : "Long".repeat(70)) + role.slot());

    List<String> files = new ArrayList<>();
    Map<String, String> roots = new HashMap<>();
    for (Function<Template.Role, String> scheme : schemes) {
      Function<Template.Role, String> oneCaseOfEachRoot =
          role ->
              role.name().equals("root")
                  ? roots.computeIfAbsent(
                      scheme.apply(role).toLowerCase(Locale.ROOT), key -> scheme.apply(role))
                  : scheme.apply(role);
      files.addAll(Template.copy(files.size(), oneCaseOfEachRoot, ""));
    }
    model = Template.model(files);
  }

  /** Each bit of {@code pattern} puts one letter in upper case. */
  private static String inCase(String word, int pattern) {
    StringBuilder cased = new StringBuilder();
    for (int index = 0; index < word.length(); index++) {
      char letter = word.charAt(index);
      cased.append((pattern >> index & 1) == 1 ? Character.toUpperCase(letter) : letter);
    }
    return cased.toString();
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(file -> folder.relativize(file).toString()).toList();
    }
  }

  @Test
  void javacTakesTheJava(@TempDir Path folder) throws IOException {
    GeneratedJava.compile(model, folder);

    Outputs.assertPortable(filesIn(folder));
  }

  @Test
  void theParserOfTlcTakesTheModels(@TempDir Path folder) throws Exception {
    for (SystemDef system : model.systems()) {
      Sany.assertParses(system, folder);
      Outputs.assertPortable(new TlaModel(system).files().keySet());
    }
  }

  @Test
  void wiresharkTakesTheDissector(@TempDir Path folder) throws Exception {
    Outputs.assertWiresharkLoads(model, folder);
  }

  @Test
  void everyFileSystemTakesTheReference() {
    Outputs.assertPortable(DocsBackend.generate(model).keySet());
  }

  @Test
  void systemsThatDifferInCaseHaveFoldersOfTheirOwn(@TempDir Path folder) throws Exception {
    Model twins =
        Specs.of(
            """
            spec aux
            process P { start state S {} }
            system Nul { p : P }
            system NUL { p : P }
            """);

    Outputs.assertTlcPasses(twins.systems(), folder);

    Outputs.assertPortable(filesIn(folder));
  }

  @Test
  void aNamespaceThatJavaHasAUseForGetsAnotherPackage(@TempDir Path folder) {
    Model owned =
        Specs.of(
            Stream.of(
                    "class",
                    "class_",
                    "java.util",
                    "java_.util",
                    "org.w3c.dom",
                    "com.sun.net.httpserver",
                    "dev.tetragen.runtime",
                    "String",
                    "a.con",
                    "Usual.name")
                .map(namespace -> "spec " + namespace + "\npdu Bits { a : u1 }")
                .toArray(String[]::new));

    GeneratedJava.compile(owned, folder);

    assertThat(JavaBackend.generate(owned).keySet())
        .map(path -> path.replace("/Bits.java", ""))
        .containsExactlyInAnyOrder(
            "class_",
            "class__",
            "java_/util",
            "java__/util",
            "org/w3c_/dom",
            "com/sun_/net/httpserver",
            "dev/tetragen/runtime_",
            "String_",
            "a/con_",
            "Usual/name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spec a.B.c | spec a.b | case1.tspec:1:6: error: 'a.b' differs only in case from 'a.B' at case0
          spec a.B | spec a, pdu b {} | case1.tspec:1:13: error: 'a.B' is already a namespace at case0
          spec a.b | spec a, choice b : 1 { 0 C } | case1.tspec:1:16: error: 'a.b' is already a namespace
          """)
  void aNamespaceThatCollidesIsRefusedAtItsLine(String first, String second, String error) {
    assertThatThrownBy(() -> Specs.of(first, second)).hasMessageStartingWith(error);
  }
}
