package dev.tetragen.conformance.release;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonStreamParser;
import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.cli.InProcess;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The fixtures of one release, and what the code on the class path makes of them. */
record Release(Path folder) {
  static List<Release> all() throws IOException {
    return filesIn(Specs.ROOT.resolve("conformance/src/test/released")).stream()
        .map(each -> new Release(each.toAbsolutePath().normalize()))
        .toList();
  }

  List<String> frozen(String name) throws IOException {
    return Files.readAllLines(folder.resolve("frozen").resolve(name));
  }

  /** Records what today's code gives. It fails if the release has its record already. */
  void freeze(Path scratch) throws Exception {
    Path frozen = folder.resolve("frozen");
    if (Files.exists(frozen)) {
      throw new IllegalStateException(this + " is frozen already");
    }
    ClassLoader compiled = compile(scratch);
    Map<String, List<String>> files =
        Map.of(
            "api.txt", api().list(),
            "specs-api.txt", JavaApi.ofFolder(scratch.resolve("classes/example"), compiled).list(),
            "programs.txt", runPrograms(compiled),
            "options.txt", options(),
            "plugin.txt", pluginParameters(),
            "calls.jsonl", calls().stream().map(call -> answer(call).toString()).toList());
    Files.createDirectory(frozen);
    for (Map.Entry<String, List<String>> file : files.entrySet()) {
      Files.writeString(frozen.resolve(file.getKey()), String.join("\n", file.getValue()) + "\n");
    }
  }

  static JavaApi api() {
    return JavaApi.ofPackages("dev.tetragen", "tetra");
  }

  /** Generates the specs' Java, and compiles it and the programs into {@code scratch/classes}. */
  ClassLoader compile(Path scratch) throws IOException {
    Path java = scratch.resolve("java");
    InProcess run =
        InProcess.run(
            "generate", "--spec", folder.resolve("specs").toString(), "--out", java.toString());
    if (run.exitCode() != 0) {
      throw new AssertionError(run.err());
    }
    Map<String, String> sources = new TreeMap<>();
    for (Path root : List.of(java, folder.resolve("programs"))) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          sources.put(root.relativize(file).toString(), Files.readString(file));
        }
      }
    }
    return GeneratedJava.compile(
        sources,
        scratch.resolve("classes"),
        "-Xlint:-deprecation,-path",
        "-cp",
        System.getProperty("java.class.path"));
  }

  List<String> runPrograms(ClassLoader compiled) throws Exception {
    List<String> lines = new ArrayList<>();
    for (Path program : filesIn(folder.resolve("programs"))) {
      String name = program.getFileName().toString().replace(".java", "");
      List<Object> out = new ArrayList<>();
      compiled.loadClass(name).getMethod("run", Path.class, List.class).invoke(null, folder, out);
      out.forEach(each -> lines.add(name + ": " + each));
    }
    return lines;
  }

  /** Arguments, with {@code @} for this folder; after {@code #}, keys whose values may change. */
  List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("calls.txt"));
  }

  JsonObject answer(String call) {
    InProcess run =
        InProcess.run(
            Stream.of(call.split(" #", -1)[0].split(" ", -1))
                .map(
                    word ->
                        word.startsWith("@/") ? folder.resolve(word.substring(2)).toString() : word)
                .toArray(String[]::new));
    JsonArray printed = new JsonArray();
    if (!run.out().isBlank()) {
      new JsonStreamParser(run.out().replace(folder.toString().replace(File.separator, "/"), "@"))
          .forEachRemaining(printed::add);
    }
    JsonObject answer = new JsonObject();
    answer.addProperty("exitCode", run.exitCode());
    answer.add("out", printed);
    return answer;
  }

  /** Each command's options: in brackets if optional, with "=" if they take a value. */
  static List<String> options() {
    List<String> options = new ArrayList<>();
    for (String command : found("(?m)^  ([a-z]+)  ", InProcess.run("--help").out())) {
      String synopsis = InProcess.run(command, "--help").out().split("\\R(?=\\S)", -1)[0];
      options.add(command);
      found("(\\[?--[a-z-]+=?)", synopsis)
          .forEach(each -> options.add(command + " " + each + (each.startsWith("[") ? "]" : "")));
    }
    return options;
  }

  /** Each goal with its phase, and each parameter with its type, property and default. */
  static List<String> pluginParameters() throws Exception {
    XPath path = XPathFactory.newInstance().newXPath();
    List<String> lines = new ArrayList<>();
    // A library on the class path has such a descriptor too.
    URL ours =
        Release.class
            .getClassLoader()
            .resources("META-INF/maven/plugin.xml")
            .filter(url -> url.getPath().contains("-maven-plugin"))
            .findFirst()
            .orElseThrow();
    try (InputStream descriptor = ours.openStream()) {
      Node plugin = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(descriptor);
      for (Node mojo : nodes(path, "//mojo", plugin)) {
        String goal = path.evaluate("goal", mojo);
        lines.add((goal + " " + path.evaluate("phase", mojo)).strip());
        for (Node parameter : nodes(path, "parameters/parameter[editable='true']", mojo)) {
          String name = path.evaluate("name", parameter);
          lines.add(
              Stream.of(
                      goal,
                      name,
                      path.evaluate("type", parameter),
                      path.evaluate("configuration/" + name, mojo),
                      path.evaluate("configuration/" + name + "/@default-value", mojo),
                      path.evaluate("required", parameter).equals("true") ? "required" : "")
                  .filter(part -> !part.isEmpty())
                  .collect(joining(" ")));
        }
      }
    }
    return lines;
  }

  private static List<Node> nodes(XPath path, String query, Node from) throws Exception {
    NodeList found = (NodeList) path.evaluate(query, from, XPathConstants.NODESET);
    return Stream.iterate(0, each -> each + 1).limit(found.getLength()).map(found::item).toList();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(each -> !each.getFileName().toString().startsWith(".")).sorted().toList();
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
