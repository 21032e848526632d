package dev.tetragen.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tetra.ss.Mni;

/** A directory that its owner fills. SwMIs on different threads may share one. */
public final class InMemoryDirectory implements Directory {
  private static final int LARGEST_SSI = 0xFFFFFF;

  private final List<Mni> networks;
  private final Map<Integer, Mni> homes = new ConcurrentHashMap<>();
  private final Map<Integer, Mni> locations = new ConcurrentHashMap<>();
  private final Map<Integer, List<Integer>> groups = new ConcurrentHashMap<>();

  /** Starts with those networks, and nobody in them. */
  public InMemoryDirectory(List<Mni> networks) {
    this.networks = networks.stream().distinct().toList();
  }

  /** Adds a user, who is at home. */
  public void addUser(int user, Mni home) {
    add(user, home);
    locations.put(user, home);
  }

  /** Adds a group of users, of any networks. */
  public void addGroup(int group, Mni home, List<Integer> members) {
    require(
        !members.isEmpty() && members.size() <= SwmiContext.MOST_MEMBERS,
        "group " + group + " must have 1 to " + SwmiContext.MOST_MEMBERS + " members");
    members.forEach(this::requireUser);
    add(group, home);
    groups.put(group, members.stream().distinct().toList());
  }

  /** Moves a user. Then tell every SwMI, by {@link Swmi#moved}. */
  public void move(int user, Mni network) {
    requireUser(user);
    requireNetwork(network);
    locations.put(user, network);
  }

  @Override
  public List<Mni> networks() {
    return networks;
  }

  @Override
  public Optional<Mni> homeOf(int identity) {
    return Optional.ofNullable(homes.get(identity));
  }

  @Override
  public Optional<Mni> locationOf(int user) {
    return Optional.ofNullable(locations.get(user));
  }

  @Override
  public List<Integer> membersOf(int group) {
    return groups.getOrDefault(group, List.of());
  }

  private void add(int identity, Mni home) {
    require(identity > 0 && identity <= LARGEST_SSI, identity + " is no SSI");
    requireNetwork(home);
    require(homes.putIfAbsent(identity, home) == null, "the SSI " + identity + " is taken");
  }

  private void requireUser(int user) {
    require(locations.containsKey(user), user + " is no user");
  }

  private void requireNetwork(Mni network) {
    require(networks.contains(network), network + " is not one of the networks");
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
