package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.generator.java.TooLargeForJava;
import dev.tetragen.internal.language.source.IoFaults;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "tetragen",
    description = "Java codecs, Java state machines and TLA+ model checks from one spec.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Tetragen.Version.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:fine",
      "1:errors in a spec or an input, a failed check, or a breaking change",
      "2:wrong call",
      "3:no verdict"
    })
public final class Tetragen {
  private Tetragen() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tetragen " + Tetragen.class.getPackage().getImplementationVersion()};
    }
  }

  public static void main(String[] arguments) {
    // No option has such a type, and to look for them slows every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(
        run(
            new Streams(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("tetragen.terminal")),
            arguments));
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)));
  }

  static int run(Streams streams, String... arguments) {
    try {
      CommandLine commandLine = new CommandLine(new Tetragen());
      commands(streams, arguments).forEach(commandLine::addSubcommand);
      return commandLine
          .setOut(streams.out())
          .setErr(streams.err())
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, streams))
          .execute(arguments);
    } catch (OutOfMemoryError exhausted) {
      streams.note("tetragen: out of memory; give Java more, as with JAVA_TOOL_OPTIONS=-Xmx2g");
      return Exit.NO_VERDICT;
    } finally {
      streams.out().flush();
      streams.err().flush();
    }
  }

  /** To read the options of every command takes long, so a command that is named stands alone. */
  private static List<Object> commands(Streams streams, String... arguments) {
    List<Object> all =
        List.of(
            new InitCommand(streams),
            new BuildCommand(streams),
            new LintCommand(streams),
            new GenerateCommand(streams),
            new CheckCommand(streams),
            new DocCommand(streams),
            new WiresharkCommand(streams),
            new DecodeCommand(streams),
            new EncodeCommand(streams),
            new VectorsCommand(streams),
            new ReplayCommand(streams),
            new ImportCommand(streams),
            new AuditCommand(streams),
            new WorkerCommand(streams),
            new DiffCommand(streams),
            new FmtCommand(streams),
            new LspCommand(streams),
            new CompletionCommand(streams));
    String wanted = arguments.length == 0 ? "" : arguments[0];
    List<Object> named =
        all.stream()
            .filter(
                command -> command.getClass().getAnnotation(Command.class).name().equals(wanted))
            .toList();
    return named.isEmpty() || named.get(0) instanceof CompletionCommand ? all : named;
  }

  private static int explain(Exception failure, Streams streams) {
    if (failure instanceof Exit exit) {
      exit.reason().ifPresent(reason -> streams.note("tetragen: " + reason));
      return exit.code();
    }
    if (failure instanceof TooLargeForJava refused) {
      streams.note(refused.diagnostic().render());
      return Exit.FAILED;
    }
    if (failure instanceof BadSetting) {
      streams.note("tetragen: " + failure.getMessage());
      return Exit.WRONG_CALL;
    }
    if (failure instanceof IOException fault) {
      streams.note("tetragen: " + IoFaults.describe(fault));
      return Exit.FAILED;
    }
    streams.note("tetragen: internal error; please report it with the spec that caused it");
    failure.printStackTrace(streams.err());
    return Exit.NO_VERDICT;
  }
}
