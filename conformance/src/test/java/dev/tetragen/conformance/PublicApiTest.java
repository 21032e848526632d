package dev.tetragen.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import dev.tetragen.conformance.release.JavaApi;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing becomes public unnoticed. {@code ReleasesKeepWorkingTest} keeps what was released. */
class PublicApiTest {
  private static final Path LISTED = Specs.ROOT.resolve("conformance/src/test/resources/api.txt");

  private static final Collection<JavaClass> PUBLIC_TYPES =
      JavaApi.ofPackages("dev.tetragen").types();

  @Test
  void whatIsPublicIsWhatIsListed() throws IOException {
    List<String> actual =
        PUBLIC_TYPES.stream()
            .flatMap(PublicApiTest::signatures)
            .map(line -> line.replaceAll("\\bjava\\.(?:[a-z]+\\.)+", ""))
            .toList();
    if (System.getProperty("updateDocs") != null) {
      Files.write(LISTED, actual);
    }

    assertThat(actual).containsExactlyElementsOf(Files.readAllLines(LISTED));
  }

  @Test
  void nothingPublicNamesAnInternalType() {
    assertThat(PUBLIC_TYPES.stream().flatMap(PublicApiTest::signatures))
        .isNotEmpty()
        .noneMatch(signature -> signature.contains(".internal."));
  }

  private static Stream<String> signatures(JavaClass type) {
    String owner = type.getName();
    Stream<String> members =
        type.getMembers().stream()
            .filter(JavaApi::isOffered)
            .map(PublicApiTest::signature)
            .map(line -> "  " + line.replace(owner + ".", ""))
            .sorted();
    return Stream.concat(Stream.of(type.reflect().toGenericString()), members);
  }

  private static String signature(JavaMember member) {
    return member.reflect() instanceof Executable code
        ? code.toGenericString()
        : ((Field) member.reflect()).toGenericString();
  }
}
