package dev.tetragen.conformance.release;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tetragen.runtime.internal.Internal;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What compiled types promise to their users. A list has a line for each type, with its promises
 * between semicolons. "open" marks what a user may extend or override, and "abstract" what a
 * subclass must implement.
 */
public final class JavaApi {
  private static final String ABSTRACT = "abstract ";
  private static final String OPEN = "open ";

  private final Map<String, JavaClass> types = new LinkedHashMap<>();
  private final ClassLoader loader;

  private JavaApi(Collection<JavaClass> all, ClassLoader loader) {
    this.loader = loader;
    all.stream()
        .filter(type -> !type.getPackageName().contains(".internal"))
        .filter(JavaApi::isApi)
        .sorted(Comparator.comparing(JavaClass::getName))
        .forEach(type -> types.put(type.getName(), type));
  }

  public static JavaApi ofPackages(String... packages) {
    return new JavaApi(
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(packages),
        JavaApi.class.getClassLoader());
  }

  static JavaApi ofFolder(Path classes, ClassLoader loader) {
    return new JavaApi(new ClassFileImporter().importPath(classes), loader);
  }

  public Collection<JavaClass> types() {
    return types.values();
  }

  public static <T extends HasModifiers & CanBeAnnotated> boolean isOffered(T element) {
    return (element.getModifiers().contains(PUBLIC) || element.getModifiers().contains(PROTECTED))
        && !element.isAnnotatedWith(Internal.class);
  }

  List<String> list() {
    return types().stream()
        .map(type -> type.getName() + ": " + String.join("; ", promises(type, false)))
        .toList();
  }

  /** Says how these types break the promises of an earlier {@link #list}. */
  List<String> breaksOf(List<String> released) {
    List<String> breaks = new ArrayList<>();
    for (String line : released) {
      String[] parts = line.split(": ", 2);
      JavaClass type = types.get(parts[0]);
      if (type == null) {
        breaks.add(parts[0] + " is gone");
        continue;
      }
      List<String> before = List.of(parts[1].split("; ", -1));
      Set<String> now = promises(type, true);
      before.stream()
          .filter(promise -> !isKept(promise, now) && !isLongerSignal(promise, now))
          .forEach(promise -> breaks.add(parts[0] + " lost: " + promise));
      if (before.stream().anyMatch(promise -> promise.matches("open (class|interface).*"))) {
        now.stream()
            .filter(promise -> promise.startsWith(ABSTRACT) && !before.contains(promise))
            .forEach(duty -> breaks.add(parts[0] + " demands: " + duty));
      }
    }
    return breaks;
  }

  /** A signal may gain fields at its end, if its old constructor stays: that is a promise too. */
  private static boolean isLongerSignal(String promise, Set<String> now) {
    String start = promise.equals("of()") ? "of(" : promise.replaceFirst("\\)$", ",");
    return promise.startsWith("of(")
        && now.contains("is runtime.Message")
        && !now.contains("is runtime.Encodable")
        && now.stream().anyMatch(each -> each.startsWith(start));
  }

  /** An abstract method may get a body, and what was final may open. */
  private static boolean isKept(String promise, Set<String> now) {
    String bare = promise.replaceFirst("^(abstract|open) ", "");
    return now.contains(promise) || now.contains(OPEN + bare) || now.contains(ABSTRACT + bare);
  }

  /** Without {@code inherited}, leaves out what the line of a supertype or the JDK promises. */
  private Set<String> promises(JavaClass type, boolean inherited) {
    Class<?> self = load(type);
    boolean open = isOpen(type, self);
    Set<String> promises = new TreeSet<>();
    promises.add((open ? OPEN : "") + kind(self) + variables(self.getTypeParameters()));
    if (self.isRecord()) {
      promises.add(
          Stream.of(self.getRecordComponents())
              .map(each -> each.getGenericType().getTypeName() + " " + each.getName())
              .collect(joining(",", "of(", ")")));
    }
    if (self.isSealed() && !self.isEnum()) {
      Stream.of(self.getPermittedSubclasses())
          .filter(each -> types.containsKey(each.getName()))
          .forEach(each -> promises.add("permits " + each.getName()));
    }
    supertypes(self).forEach(each -> promises.add("is " + each.getTypeName()));

    for (Member member : members(type, self, open)) {
      boolean elsewhere =
          member.getDeclaringClass() != self
              && Modifier.isPublic(member.getDeclaringClass().getModifiers());
      boolean duty = open && Modifier.isAbstract(member.getModifiers());
      if (inherited || duty || !(elsewhere || isImplied(self, member))) {
        promises.add(describe(member, self, open));
      }
    }
    Set<String> brief = new TreeSet<>();
    String own = "(?<![\\w.])(\\Q" + self.getPackageName() + ".\\E|java\\.(lang|util)\\.)(?=[A-Z])";
    promises.forEach(each -> brief.add(each.replaceAll(own, "").replace("dev.tetragen.", "")));
    return brief;
  }

  private static boolean isOpen(JavaClass type, Class<?> self) {
    return !Modifier.isFinal(self.getModifiers())
        && !self.isSealed()
        && (self.isInterface() || type.getConstructors().stream().anyMatch(JavaApi::isOffered));
  }

  private static String kind(Class<?> self) {
    if (self.isInterface() || self.isEnum() || self.isRecord()) {
      return self.isInterface() ? "interface" : self.isEnum() ? "enum" : "record";
    }
    boolean inner = self.isMemberClass() && !Modifier.isStatic(self.getModifiers());
    return (inner ? "class inner" : "class")
        + (Modifier.isProtected(self.getModifiers()) ? " protected" : "");
  }

  private static Stream<Type> supertypes(Class<?> self) {
    return Stream.concat(
            Stream.ofNullable(self.getGenericSuperclass()), Stream.of(self.getGenericInterfaces()))
        .filter(each -> !each.getTypeName().matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .flatMap(
            each -> {
              Class<?> raw =
                  each instanceof ParameterizedType generic
                      ? (Class<?>) generic.getRawType()
                      : (Class<?>) each;
              boolean seen =
                  Modifier.isPublic(raw.getModifiers()) && !raw.getName().contains(".internal.");
              return Stream.concat(seen ? Stream.of(each) : Stream.empty(), supertypes(raw));
            });
  }

  /** Of the methods with one signature, the one that a call reaches. */
  private List<Member> members(JavaClass type, Class<?> self, boolean open) {
    List<Member> members = new ArrayList<>();
    type.getConstructors().stream()
        .filter(JavaApi::isOffered)
        .forEach(each -> members.add(reflect(each)));
    type.getAllFields().stream()
        .filter(JavaApi::isOffered)
        .forEach(each -> members.add(reflect(each)));
    Set<String> internal = new TreeSet<>();
    Map<String, Method> methods = new LinkedHashMap<>();
    for (JavaMethod each : type.getAllMethods()) {
      Method method = (Method) reflect(each);
      String key = method.getName() + Arrays.toString(method.getParameterTypes());
      Class<?> owner = method.getDeclaringClass();
      if (each.isAnnotatedWith(Internal.class)) {
        internal.add(key);
      } else if (!method.isSynthetic()
          && (isOffered(each) || (open && Modifier.isAbstract(method.getModifiers())))
          && !(owner != self && owner.isInterface() && Modifier.isStatic(method.getModifiers()))) {
        methods.merge(key, method, JavaApi::nearer);
      }
    }
    methods.keySet().removeAll(internal);
    members.addAll(methods.values());
    return members;
  }

  private static Method nearer(Method one, Method other) {
    Class<?> first = one.getDeclaringClass();
    Class<?> second = other.getDeclaringClass();
    if (first.isInterface() != second.isInterface()) {
      return first.isInterface() ? other : one;
    }
    if (first.isAssignableFrom(second) || second.isAssignableFrom(first)) {
      return first.isAssignableFrom(second) ? other : one;
    }
    return first.getName().compareTo(second.getName()) < 0 ? one : other;
  }

  /** What the language gives every record or enum. */
  private static boolean isImplied(Class<?> self, Member member) {
    if (self.isRecord() && member instanceof Method method) {
      return Set.of("equals", "hashCode", "toString").contains(method.getName())
          || Stream.of(self.getRecordComponents())
              .anyMatch(each -> each.getAccessor().equals(method));
    }
    return self.isEnum()
        && member.toString().matches(".*\\.(values\\(|valueOf\\(java.lang.String)\\)");
  }

  private static String describe(Member member, Class<?> self, boolean open) {
    int flags = member.getModifiers();
    String prefix =
        (Modifier.isProtected(flags) ? "protected " : "")
            + (Modifier.isStatic(flags) ? "static " : "");
    if (member instanceof Field field) {
      return field.isEnumConstant()
          ? field.getName()
          : (Modifier.isFinal(flags) ? "" : OPEN)
              + prefix
              + field.getGenericType().getTypeName()
              + " "
              + field.getName()
              + constant(field);
    }
    Executable code = (Executable) member;
    String signature =
        "("
            + names(code.getGenericParameterTypes())
            + (code.isVarArgs() ? "..." : "")
            + ")"
            + (code.getExceptionTypes().length == 0
                ? ""
                : " throws " + names(code.getGenericExceptionTypes()));
    prefix += variables(code.getTypeParameters());
    if (!(code instanceof Method method)) {
      return prefix + (Modifier.isAbstract(self.getModifiers()) ? "super" : "new") + signature;
    }
    boolean overridable = open && !Modifier.isFinal(flags) && !Modifier.isStatic(flags);
    return (!overridable ? "" : Modifier.isAbstract(flags) ? ABSTRACT : OPEN)
        + prefix
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + signature;
  }

  /** javac copies such a value into its users. */
  private static String constant(Field field) {
    int flags = field.getModifiers();
    if (!field.getType().isPrimitive() || !Modifier.isStatic(flags) || !Modifier.isFinal(flags)) {
      return "";
    }
    try {
      field.setAccessible(true);
      return "=" + field.get(null);
    } catch (IllegalAccessException failure) {
      throw new AssertionError(failure);
    }
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds()))
            .collect(joining(",", "<", ">"));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(","));
  }

  private static boolean isApi(JavaClass type) {
    return isOffered(type) && type.getEnclosingClass().map(JavaApi::isApi).orElse(true);
  }

  private Class<?> load(JavaClass type) {
    try {
      return Class.forName(type.getName(), false, loader);
    } catch (ClassNotFoundException failure) {
      throw new AssertionError(failure);
    }
  }

  /** ArchUnit sees {@code @Internal}, which reflection does not, and loads through this thread. */
  private Member reflect(JavaMember member) {
    Thread thread = Thread.currentThread();
    ClassLoader former = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return member.reflect();
    } finally {
      thread.setContextClassLoader(former);
    }
  }
}
