package dev.tetragen.internal.play;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.source.SpecFiles;
import dev.tetragen.reference.InMemoryDirectory;
import dev.tetragen.reference.Right;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tetra.ss.Mni;

/** The networks, users, groups and rights that a network file describes. */
final class NetworkPlan {
  record Grant(int user, Right right, int subject) {}

  private static final Pattern MNI = Pattern.compile("(\\d{1,4})-(\\d{1,5})");
  private static final Mni USUAL = new Mni(901, 1);
  private static final int LARGEST_FILE = 64 << 20;

  private final InMemoryDirectory directory;
  private final List<Integer> groups = new ArrayList<>();
  private final Set<Grant> grants = new HashSet<>();

  private NetworkPlan(List<Mni> networks) {
    directory = new InMemoryDirectory(networks);
  }

  /** With no file, there is one network and nobody in it. */
  static NetworkPlan read(Optional<Path> file) throws IOException {
    if (file.isEmpty()) {
      return new NetworkPlan(List.of(USUAL));
    }
    try {
      return of(new Node("", Json.parse(textOf(file.get()))));
    } catch (Json.Malformed | IllegalArgumentException fault) {
      throw new IOException(file.get() + ": " + fault.getMessage(), fault);
    }
  }

  private static String textOf(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException("it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new IllegalArgumentException("a network file may have at most 64 MiB");
      }
      return SpecFiles.decode(bytes).replaceFirst("^\uFEFF", "");
    }
  }

  private static NetworkPlan of(Node file) {
    Optional<Node> version = file.find("version").filter(it -> !it.value().equals(BigInteger.ONE));
    if (version.isPresent()) {
      throw version.get().fault("this release reads only version 1");
    }
    file.only("version", "networks", "visitors", "rights");
    List<Node> networks = file.get("networks").items();
    List<Mni> names = networks.stream().map(network -> mniOf(network.get("mni"))).toList();
    if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
      throw file.get("networks").fault("must name one network or more, and each only once");
    }
    NetworkPlan plan = new NetworkPlan(names);
    // A group may have members of a network that comes later.
    networks.forEach(network -> plan.addUsers(network.only("mni", "users", "groups")));
    networks.forEach(plan::addGroups);
    file.itemsOf("visitors").forEach(visitor -> plan.move(visitor).run());
    file.itemsOf("rights").forEach(entry -> plan.grants.addAll(plan.grantsIn(entry)));
    return plan;
  }

  private void addUsers(Node network) {
    for (Node user : network.itemsOf("users")) {
      int ssi = user.ssi();
      user.asks(() -> directory.addUser(ssi, mniOf(network.get("mni"))));
    }
  }

  private void addGroups(Node network) {
    for (Node group : network.itemsOf("groups")) {
      int ssi = group.only("group", "members").get("group").ssi();
      List<Integer> members = group.get("members").items().stream().map(this::userOf).toList();
      group.asks(() -> addGroup(ssi, mniOf(network.get("mni")), members));
    }
  }

  void addGroup(int group, Mni home, List<Integer> members) {
    directory.addGroup(group, home, members);
    groups.add(group);
  }

  InMemoryDirectory directory() {
    return directory;
  }

  /** Returns the rights in force, which the caller may change. */
  Set<Grant> grants() {
    return grants;
  }

  List<Integer> groupsOf(int user) {
    return groups.stream().filter(group -> directory.membersOf(group).contains(user)).toList();
  }

  /** Checks a move, and returns what makes it. */
  Runnable move(Node move) {
    int user = userOf(move.only("user", "network").get("user"));
    Mni network = mniOf(move.get("network"));
    if (!directory.networks().contains(network)) {
      throw move.get("network").fault(nameOf(network) + " is not one of the networks");
    }
    return () -> directory.move(user, network);
  }

  List<Grant> grantsIn(Node entry) {
    int user = userOf(entry.only("user", "may", "over").get("user"));
    List<Right> rights =
        entry.get("may").items().stream().map(right -> right.oneOf(Right.values())).toList();
    List<Grant> all = new ArrayList<>();
    for (Node subject : entry.get("over").items()) {
      if (directory.homeOf(subject.ssi()).isEmpty()) {
        throw subject.fault(subject.ssi() + " is no user or group");
      }
      rights.forEach(right -> all.add(new Grant(user, right, subject.ssi())));
    }
    return all;
  }

  int userOf(Node user) {
    if (directory.locationOf(user.ssi()).isEmpty()) {
      throw user.fault(user.ssi() + " is no user");
    }
    return user.ssi();
  }

  static String nameOf(Mni network) {
    return network.countryCode() + "-" + network.networkCode();
  }

  private static Mni mniOf(Node name) {
    Matcher parts = MNI.matcher(name.text());
    if (!parts.matches()) {
      throw name.fault("must be a country code and a network code, as in \"901-1\"");
    }
    try {
      return new Mni(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    } catch (IllegalArgumentException tooLarge) {
      throw name.fault(String.valueOf(tooLarge.getMessage()));
    }
  }
}
