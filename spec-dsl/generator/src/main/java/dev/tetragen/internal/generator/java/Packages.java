package dev.tetragen.internal.generator.java;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.FileNames;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The Java package of a spec: its namespace, unless Java or Windows has another use for that. */
final class Packages {
  /** The JVM refuses classes under java; the JDK's modules and the runtime own the others. */
  private static final Pattern OWNED =
      Pattern.compile(
          "^(java|javax|jdk|sun|com\\.sun|org\\.(?:w3c|xml|ietf|jcp)|netscape"
              + "|dev\\.tetragen\\.runtime)(?=_*(?:\\.|$))");

  /** A class that every enum inherits, and that hides any other of its name there. */
  static final String IN_EVERY_ENUM = "EnumDesc";

  private Packages() {}

  /** A name that ends in {@code _} already gets one more, so no two specs share a package. */
  static String of(String spec) {
    String name =
        Pattern.compile("\\.").splitAsStream(spec).map(Packages::part).collect(joining("."));
    String root = rootOf(name);
    return isInJavaLang(stem(root))
        ? root + "_" + name.substring(root.length())
        : OWNED.matcher(name).replaceFirst("$1_");
  }

  static String rootOf(String name) {
    return name.split("\\.", 2)[0];
  }

  private static String part(String name) {
    return isKeyword(stem(name)) || FileNames.isDevice(stem(name)) ? name + "_" : name;
  }

  private static String stem(String name) {
    return name.replaceFirst("_+$", "");
  }

  static boolean isKeyword(String name) {
    return SourceVersion.isKeyword(name, SourceVersion.RELEASE_17);
  }

  /** Such a class is in scope everywhere, and would obscure the package. */
  static boolean isInJavaLang(String name) {
    return Character.isUpperCase(name.charAt(0))
        && Class.forName(Object.class.getModule(), "java.lang." + name) != null;
  }
}
