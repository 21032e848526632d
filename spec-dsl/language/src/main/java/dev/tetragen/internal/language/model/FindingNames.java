package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Position;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The subjects of one kind of finding in a process. Each thing has a full name, such as {@code
 * a.Ack} or {@code var.count}, and goes by the last word of it unless another thing shares that.
 */
public final class FindingNames {
  /** A statement, with the tests that the resolver put before it. The reducer keeps both parts. */
  private record Site(Position position, String subject) {
    static Site of(Stmt stmt) {
      return new Site(stmt.position(), stmt.subject());
    }
  }

  /** By {@link Input} or {@link Site}. */
  private final Map<Object, String> fullNames = new LinkedHashMap<>();

  private FindingNames() {}

  /** Returns the names of the inputs that can be {@code unexpected}. */
  public static FindingNames ofInputs(ProcessDef process) {
    FindingNames names = new FindingNames();
    for (ProcessDef.PortDef port : process.ports()) {
      port.inputs()
          .forEach(each -> names.fullNames.put(new Input.Received(each), each.name().toString()));
    }
    process
        .timers()
        .forEach(each -> names.add(new Input.Expiry(each.name()), "timer", each.name()));
    return names;
  }

  /** Returns the names of the statements that can be a {@code range} fault. */
  public static FindingNames ofFaults(ProcessDef process) {
    Map<Site, String> owners = new LinkedHashMap<>();
    Map<Site, Stmt> statements = new HashMap<>();
    for (Rule rule : process.rules()) {
      collect(rule.body(), rule.input().name(), owners, statements);
    }
    FindingNames names = new FindingNames();
    Map<Site, String> unshared = new LinkedHashMap<>();
    owners.forEach(
        (site, owner) ->
            Optional.ofNullable(statements.get(site))
                .flatMap(FindingNames::sharedName)
                .ifPresentOrElse(
                    name -> names.fullNames.put(site, name), () -> unshared.put(site, owner)));
    unshared.forEach((site, owner) -> names.add(site, owner, site.subject));
    return names;
  }

  private static void collect(
      List<Stmt> block, String owner, Map<Site, String> owners, Map<Site, Stmt> statements) {
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.Require || stmt.expressions().stream().anyMatch(Expr::canFault)) {
        owners.putIfAbsent(Site.of(stmt), owner);
      }
      statements.put(Site.of(stmt), stmt);
      String inside = stmt instanceof Stmt.Call call ? call.procedure().name() : owner;
      collect(stmt.inner(), inside, owners, statements);
    }
  }

  /** All statements about one declared thing make one finding. Any other makes its own. */
  private static Optional<String> sharedName(Stmt stmt) {
    if (stmt instanceof Stmt.Send send) {
      return Optional.of(((StructDef) send.message().type()).name().toString());
    }
    if (stmt instanceof Stmt.Assign) {
      return Optional.of("var." + stmt.subject());
    }
    if (stmt instanceof Stmt.Ask || stmt instanceof Stmt.Task) {
      return Optional.of("hook." + stmt.subject());
    }
    return stmt instanceof Stmt.Call
        ? Optional.of("procedure." + stmt.subject())
        : Optional.empty();
  }

  private void add(Object thing, String qualifier, String subject) {
    String name = qualifier + "." + subject;
    for (int number = 2; fullNames.containsValue(name); number++) {
      name = qualifier + "_" + number + "." + subject;
    }
    fullNames.put(thing, name);
  }

  public String of(Input input) {
    return Optional.ofNullable(fullNames.get(input)).map(this::shortest).orElse(input.name());
  }

  public String of(Stmt stmt) {
    return Optional.ofNullable(fullNames.get(Site.of(stmt)))
        .map(this::shortest)
        .orElse(stmt.subject());
  }

  public List<String> fullNames() {
    return fullNames.values().stream().distinct().toList();
  }

  /** Returns the name that the thing with this full name goes by. */
  public String shortest(String fullName) {
    String bare = lastWord(fullName);
    return fullNames.values().stream()
            .anyMatch(other -> !other.equals(fullName) && lastWord(other).equals(bare))
        ? fullName
        : bare;
  }

  public static String lastWord(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
