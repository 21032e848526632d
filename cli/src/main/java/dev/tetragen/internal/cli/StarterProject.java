package dev.tetragen.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The files of a new project: the quickstart example, under the user's names. */
final class StarterProject {
  /** The example's own package. */
  static final String PACKAGE = "example";

  private static final String SPEC = "src/main/tspec/floor.tspec";
  private static final List<String> FILES =
      List.of(
          "pom.xml",
          SPEC,
          "src/main/java/example/AllowListController.java",
          "src/test/java/example/FloorTest.java");
  private static final Pattern USE =
      Pattern.compile("(?<=package |import |spec |<groupId>)" + PACKAGE + "\\b");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*(\\.[A-Za-z]\\w*)*");

  private StarterProject() {}

  /** Returns the contents by relative path. */
  static SortedMap<String, String> files(String packageName, String artifactId) throws IOException {
    if (!NAME.matcher(packageName).matches()) {
      throw unusable(packageName);
    }
    SortedMap<String, String> files = new TreeMap<>(Map.of(".gitignore", "target/\n"));
    for (String name : FILES) {
      files.put(
          name.replace("/" + PACKAGE + "/", "/" + packageName.replace('.', '/') + "/"),
          USE.matcher(template(name))
              .replaceAll(packageName)
              .replace("<artifactId>quickstart<", "<artifactId>" + artifactId + "<"));
    }
    requireSameInJava(packageName, requireNonNull(files.get(SPEC)));
    return files;
  }

  /** The generator renames what Java reserves, and the written classes would then miss it. */
  private static void requireSameInJava(String packageName, String spec) {
    if (SpecCompiler.compile(List.of(new SourceFile(SPEC, spec)), List.of())
        .model()
        .map(model -> JavaBackend.generate(model).firstKey())
        .filter(file -> file.startsWith(packageName.replace('.', '/') + "/floor/"))
        .isEmpty()) {
      throw unusable(packageName);
    }
  }

  private static Exit unusable(String packageName) {
    return new Exit(
        Exit.WRONG_CALL,
        "'" + packageName + "' cannot be the package; give a name such as com.example.radio");
  }

  private static String template(String name) throws IOException {
    try (InputStream in = StarterProject.class.getResourceAsStream("/quickstart/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
