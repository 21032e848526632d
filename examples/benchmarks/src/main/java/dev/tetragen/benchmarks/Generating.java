package dev.tetragen.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Generates Java from ever more text. Each step may cost as much more as its text is longer. */
final class Generating implements Comparison {
  private static final Path LIBRARY = Path.of("models/src/main/tspec");
  private static final int OPTIONAL_FIELDS = 200;

  @Override
  public String name() {
    return "generate";
  }

  @Override
  public List<Figure> measure(Path scratch) throws IOException, InterruptedException {
    Command.Cost once = generate(copies(1, scratch));
    Command.Cost ten = generate(copies(10, scratch));
    Command.Cost hundred = generate(copies(100, scratch));
    Command.Cost wide = generate(widePdu(scratch));
    List<Figure> figures = new ArrayList<>();
    add(figures, "10 × the library", ten, "the library", once, 10);
    add(figures, "100 × the library", hundred, "10 × the library", ten, 10);
    add(
        figures,
        "a PDU with " + OPTIONAL_FIELDS + " optional fields",
        wide,
        "the library",
        once,
        1);
    return figures;
  }

  private static void add(
      List<Figure> figures,
      String text,
      Command.Cost cost,
      String against,
      Command.Cost base,
      double limit) {
    figures.add(cost.time(base, "`generate`, " + text, against, limit));
    figures.add(cost.memory(base, "`generate`, " + text, against, limit));
  }

  private static Path copies(int count, Path scratch) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("times" + count));
    List<SourceFile> library = SpecFiles.read(List.of(LIBRARY));
    for (int copy = 0; copy < count; copy++) {
      for (int file = 0; file < library.size(); file++) {
        Files.writeString(
            folder.resolve(copy + "-" + file + ".tspec"),
            library.get(file).text().replaceAll("\\btetra\\.", "copy" + copy + "."));
      }
    }
    return folder;
  }

  private static Path widePdu(Path scratch) throws IOException {
    String fields =
        IntStream.range(0, OPTIONAL_FIELDS)
            .mapToObj(index -> "    type2 field" + index + " : u" + (1 + index % 24) + "\n")
            .collect(joining());
    return Files.writeString(
        scratch.resolve("wide.tspec"),
        "spec wide\npdu Wide {\n  optional {\n" + fields + "  }\n}\n");
  }

  private static Command.Cost generate(Path specs) throws IOException, InterruptedException {
    Path out = specs.resolveSibling(specs.getFileName() + "-java");
    return Command.run(
        Command.tetragen("generate", "--spec", specs, "--out", out),
        specs.resolveSibling("output"));
  }
}
