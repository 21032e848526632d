package dev.tetragen.internal.cli;

import static dev.tetragen.internal.language.source.Spelling.count;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.draft.SpecDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "import", description = "Drafts a spec from the tables of a document.")
final class ImportCommand extends Subcommand {
  private static final Pattern NAME = Pattern.compile("_*[A-Za-z][A-Za-z0-9_]*");

  @Mixin private DocumentOptions source = new DocumentOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the draft. Default: standard output.")
  private @Nullable Path out;

  @Option(names = "--force", description = "Lets --out replace a file.")
  private boolean force;

  @Option(
      names = "--namespace",
      paramLabel = "a.b",
      description = "The draft's namespace. Default: draft.")
  private String namespace = "draft";

  @Override
  public Integer call() throws IOException {
    if (!Stream.of(namespace.split("\\.", -1)).allMatch(NAME.asMatchPredicate())) {
      throw new Exit(
          Exit.WRONG_CALL, "'" + namespace + "' is no namespace; write one such as tetra.draft");
    }
    Document document = source.read();
    SpecDraft draft =
        SpecDraft.of(document, source.statedName(document).orElse(source.fileName()), namespace);
    if (out == null) {
      streams().out().print(draft.text());
    } else {
      write(out, draft.text());
    }
    streams().note(summary(draft));
    return Exit.OK;
  }

  private void write(Path file, String text) throws IOException {
    if (Files.isDirectory(file)) {
      throw new Exit(Exit.WRONG_CALL, file + ": this is a folder; --out names a file");
    }
    if (Files.exists(file) && Files.isSameFile(file, source.file())) {
      throw new Exit(
          Exit.WRONG_CALL, file + ": this is the document itself; --out names another file");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !force) {
      throw new Exit(Exit.FAILED, file + ": the file exists; --force replaces it");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new Exit(
          Exit.WRONG_CALL, file + ": this is no ordinary file; leave out --out to print the draft");
    }
    OutputFolder.write(Files.exists(file) ? file.toRealPath() : file, text);
  }

  private static String summary(SpecDraft draft) {
    String read =
        "Read "
            + count(draft.pdus(), "PDU table")
            + " and "
            + count(draft.elements(), "element table")
            + ". ";
    return read
        + (draft.unsettled() == 0
            ? "Nothing is left to settle."
            : "Marked @unsettled: " + count(draft.unsettled(), "place") + ", which `lint` lists.");
  }
}
