package dev.tetragen.internal.cli;

import dev.tetragen.internal.generator.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Prints a completion script for Bash and Zsh.")
final class CompletionCommand extends Subcommand {

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Gets the script instead.")
  private @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    String script = AutoComplete.bash("tetragen", command.root().commandLine());
    if (file == null) {
      streams().out().print(script);
    } else {
      OutputFolder.write(file, script);
    }
    return Exit.OK;
  }
}
