package dev.tetragen.internal.generator.java;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.SourceFile;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LargeNamespaceTest {
  /** Allocation counts the work, and unlike time it does not depend on the machine's load. */
  @Test
  @Tag("slow")
  void aTypeCostsTheSameInANamespaceOfAnySize() {
    long few = bytesForEachType(30);

    assertThat(bytesForEachType(600)).isLessThan(few * 5 / 4);
  }

  private static long bytesForEachType(int count) {
    String text =
        IntStream.range(0, count)
            .mapToObj(index -> "pdu P" + index + " { x : u8 }")
            .collect(joining("\n", "spec d\n", "\n"));
    Model model =
        SpecCompiler.compile(List.of(new SourceFile("d.tspec", text)), List.of())
            .model()
            .orElseThrow();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The first run also loads classes.
    assertThat(JavaBackend.generate(model)).hasSize(count);
    long before = thread.getCurrentThreadAllocatedBytes();
    JavaBackend.generate(model);
    return (thread.getCurrentThreadAllocatedBytes() - before) / count;
  }
}
