package dev.tetragen.conformance;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.runtime.Bits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * Compiles generated Java as strictly as a user may: every lint an error, against the runtime
 * alone.
 */
public final class GeneratedJava {
  private GeneratedJava() {}

  public static ClassLoader compile(Model model, Path folder) {
    return compile(JavaBackend.generate(model), folder);
  }

  /** As {@link #compile}, for sources that use the library's classes. */
  public static ClassLoader compileOverLibrary(Map<String, String> sources, Path folder) {
    return compile(sources, folder, "-cp", System.getProperty("java.class.path"), "-Xlint:-path");
  }

  /** Compiles sources, given by relative path, into {@code folder}. */
  public static ClassLoader compile(Map<String, String> sources, Path folder, String... options) {
    try {
      String runtime =
          Path.of(Bits.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .toString();
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "-Xlint:all",
                  "-Werror",
                  "-proc:none",
                  "-encoding",
                  "US-ASCII",
                  "-cp",
                  runtime,
                  "-d",
                  folder.toString()));
      arguments.addAll(List.of(options));
      for (Map.Entry<String, String> source : sources.entrySet()) {
        OutputFolder.write(folder.resolve(source.getKey()), source.getValue());
        arguments.add(folder.resolve(source.getKey()).toString());
      }
      ByteArrayOutputStream messages = new ByteArrayOutputStream();
      if (ToolProvider.getSystemJavaCompiler()
              .run(null, messages, messages, arguments.toArray(String[]::new))
          != 0) {
        throw new AssertionError(messages.toString(StandardCharsets.UTF_8));
      }
      return new URLClassLoader(
          new URL[] {folder.toUri().toURL()}, GeneratedJava.class.getClassLoader());
    } catch (IOException | URISyntaxException failure) {
      throw new AssertionError(failure);
    }
  }
}
