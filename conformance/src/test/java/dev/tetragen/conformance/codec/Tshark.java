package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.wireshark.WiresharkBackend;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs tshark with a generated dissector, on files only, and with none of the user's settings. */
public final class Tshark {

  record Output(Path printed, String complaints) {}

  private final Path folder;

  public Tshark(Path folder, Model model, Optional<String> top) throws IOException {
    this.folder = folder;
    new OutputFolder(folder, "wireshark")
        .sync(WiresharkBackend.generate(model, top.flatMap(model::type)));
  }

  /** Skips the calling test, and says so, on a machine without tshark. */
  public static void assumeInstalled(Class<?> test) throws InterruptedException {
    try {
      new ProcessBuilder("tshark", "--version")
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException missing) {
      String reason = "Skipping " + test.getSimpleName() + ": tshark is not installed.";
      System.err.println(reason);
      abort(reason);
    }
  }

  /** Returns what tshark prints of a file, with no dissector but those that the options name. */
  public static List<String> print(Path folder, byte[] capture, List<String> options)
      throws IOException, InterruptedException {
    Output output = start(folder, Files.write(folder.resolve("in.pcap"), capture), options);
    assertThat(output.complaints()).isEmpty();
    return Files.readAllLines(output.printed());
  }

  Output tolerant(Capture capture, List<String> options) throws IOException, InterruptedException {
    List<String> all =
        new ArrayList<>(List.of("-X", "lua_script:" + folder.resolve(WiresharkBackend.FILE)));
    all.addAll(options);
    return start(folder, capture.write(folder.resolve("in.pcap")), all);
  }

  private static Output start(Path folder, Path capture, List<String> options)
      throws IOException, InterruptedException {
    Path printed = folder.resolve("printed");
    Path complaints = folder.resolve("complaints");
    List<String> command = new ArrayList<>(List.of("tshark", "-n", "-r", capture.toString()));
    command.addAll(options);
    ProcessBuilder builder = new ProcessBuilder(command);
    for (String variable : List.of("HOME", "APPDATA", "WIRESHARK_CONFIG_DIR")) {
      builder.environment().put(variable, folder.toString());
    }
    int exit =
        builder
            .redirectOutput(printed.toFile())
            .redirectError(complaints.toFile())
            .start()
            .waitFor();
    String said = Files.readString(complaints).replaceAll("(?m)^Running as user.*\\R", "");
    assertThat(exit).as(said).isZero();
    return new Output(printed, said);
  }

  /** Returns the file that has the output. A fault in the Lua fails the test. */
  Path run(Capture capture, List<String> options) throws IOException, InterruptedException {
    Output output = tolerant(capture, options);
    assertThat(output.complaints()).isEmpty();
    return output.printed();
  }

  /** Returns the Info column of each packet that is shown. */
  public List<String> info(Capture capture, String... options)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(List.of("-o", "gui.column.format:\"Info\",\"%i\""));
    return Files.readAllLines(run(capture, all)).stream().map(String::strip).toList();
  }
}
