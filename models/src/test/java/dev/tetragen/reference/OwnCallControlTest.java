package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.al.primitives.Invoke1Request;
import tetra.call.AnswerRequest;
import tetra.call.SetupRequest;
import tetra.call.TalkEndRequest;
import tetra.call.TalkRequest;
import tetra.cmce.CallPriority;
import tetra.ss.SimplexDuplex;

/** Does what the manual tells a user who has a call control of their own. */
@Tag("slow")
class OwnCallControlTest {
  @TempDir Path folder;

  @Test
  void theServicesRunOnIt() throws Exception {
    try (URLClassLoader loader = compileTheCopy()) {
      Constructor<?> own =
          loader.loadClass("own.ReferenceExchange").getDeclaredConstructor(SwmiHost.class);
      own.setAccessible(true);
      World world = new World(builder -> builder.machine(host -> make(own, host)));
      world.allow(OFFICER, RIVAL, Right.LISTEN);
      world.subject.does(
          new SetupRequest(
              local(FRIEND), SPEECH, CallPriority.PRIORITY1, true, SimplexDuplex.SIMPLEX, true));
      world.friend.does(new AnswerRequest());

      world.friend.does(new TalkRequest());
      world.subject.does(new TalkEndRequest());
      world.officer.does(new Invoke1Request(local(RIVAL)));

      assertThat(world.friend.isHeard()).as("the request has waited for its turn").isTrue();
      assertThat(world.rival.isHeard()).isTrue();
    }
  }

  private URLClassLoader compileTheCopy() throws IOException {
    String copy =
        Files.readString(Path.of("src/main/java/dev/tetragen/reference/ReferenceExchange.java"))
            .replace(
                "package dev.tetragen.reference;", "package own; import dev.tetragen.reference.*;")
            .replace("extends Exchange", "extends tetra.checks.QueueingExchange");
    Path source = Files.writeString(folder.resolve("ReferenceExchange.java"), copy);
    int errors =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString());
    assertThat(errors).isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  private static SwmiMachine make(Constructor<?> own, SwmiHost host) {
    try {
      return (SwmiMachine) own.newInstance(host);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(own.toString(), failure);
    }
  }
}
