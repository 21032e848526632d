package dev.tetragen.internal.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.tetragen.internal.generator.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.*;

@Command(
    name = "init",
    description = "Starts a Maven project with a spec, a check and a test. Overwrites nothing.")
final class InitCommand extends Subcommand {

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The project's folder, which also names it. Default: this one.")
  private Path folder = Path.of(".");

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The Java package and Maven group. Default: ${DEFAULT-VALUE}.")
  private String packageName = StarterProject.PACKAGE;

  @Override
  public Integer call() throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    Map<String, String> files = StarterProject.files(packageName, artifactId(root));
    if (Files.exists(root.resolve(".gitignore"), NOFOLLOW_LINKS)) {
      files.remove(".gitignore");
    }
    for (String name : files.keySet()) {
      if (Files.exists(root.resolve(name), NOFOLLOW_LINKS)) {
        throw new Exit(Exit.FAILED, folder.resolve(name) + " exists already; nothing was written");
      }
    }
    writeAllOrNone(root, files);
    files.keySet().forEach(name -> streams().out().println(folder.resolve(name).normalize()));
    streams().note("Run 'mvn verify' in " + root + " to generate, test and check it.");
    return Exit.OK;
  }

  private static void writeAllOrNone(Path root, Map<String, String> files) throws IOException {
    List<Path> written = new ArrayList<>();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        OutputFolder.write(root.resolve(file.getKey()), file.getValue());
        written.add(root.resolve(file.getKey()));
      }
    } catch (IOException failure) {
      for (Path file : written) {
        OutputFolder.deleteWithin(root, file);
      }
      throw failure;
    }
  }

  private static String artifactId(Path root) {
    String name = root.getFileName() == null ? "" : String.valueOf(root.getFileName());
    String id =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return id.isEmpty() ? "protocol" : id;
  }
}
