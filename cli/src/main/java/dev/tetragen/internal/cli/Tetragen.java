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
      "1:errors in a spec or an input, a failed check, a survivor, or a breaking change",
      "2:wrong call",
      "3:no verdict"
    })
public final class Tetragen {
  final Streams streams;

  private Tetragen(Streams streams) {
    this.streams = streams;
  }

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
      CommandLine commandLine = new CommandLine(new Tetragen(streams));
      commands(arguments).forEach(commandLine::addSubcommand);
      CommandLine.IParameterExceptionHandler usage = commandLine.getParameterExceptionHandler();
      return commandLine
          .setOut(streams.out())
          .setErr(streams.err())
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler(
              (wrong, given) -> {
                ReportFolder.afterWrongCall(String.valueOf(wrong.getMessage()), given, streams);
                return usage.handleParseException(wrong, given);
              })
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
  private static List<Object> commands(String... arguments) {
    List<Object> all =
        List.of(
            new InitCommand(),
            new BuildCommand(),
            new LintCommand(),
            new GenerateCommand(),
            new CheckCommand(),
            new MutateCommand(),
            new DocCommand(),
            new WiresharkCommand(),
            new DecodeCommand(),
            new EncodeCommand(),
            new ReadCommand(),
            new VectorsCommand(),
            new ReplayCommand(),
            new PlayCommand(),
            new ImportCommand(),
            new AuditCommand(),
            new WorkerCommand(),
            new DiffCommand(),
            new FmtCommand(),
            new LspCommand(),
            new CompletionCommand());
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
