package dev.tetragen.conformance;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tetragen.runtime.internal.Internal;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A line may be added to {@code api.txt}. One that was released may not change or go. */
class PublicApiTest {
  private static final Path LISTED = Specs.ROOT.resolve("conformance/src/test/resources/api.txt");

  private static final List<JavaClass> PUBLIC_TYPES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("dev.tetragen")
              .stream()
              .filter(type -> !type.getPackageName().contains(".internal"))
              .filter(PublicApiTest::isApi)
              .sorted(Comparator.comparing(JavaClass::getName))
              .toList();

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
            .filter(PublicApiTest::isOffered)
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

  private static boolean isApi(JavaClass type) {
    return isOffered(type) && type.getEnclosingClass().map(PublicApiTest::isApi).orElse(true);
  }

  private static <T extends HasModifiers & CanBeAnnotated> boolean isOffered(T element) {
    return (element.getModifiers().contains(PUBLIC) || element.getModifiers().contains(PROTECTED))
        && !element.isAnnotatedWith(Internal.class);
  }
}
