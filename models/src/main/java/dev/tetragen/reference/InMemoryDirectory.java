package dev.tetragen.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tetra.network.Constants;
import tetra.ss.Mni;

/** A directory that its owner fills. SwMIs on different threads may share one. */
public final class InMemoryDirectory implements Directory {
  private static final int LARGEST_SSI = 0xFFFFFF;
  private static final int LARGEST_SHORT_NUMBER = 255;

  private final List<Mni> networks;
  private final Map<Integer, Mni> homes = new ConcurrentHashMap<>();
  private final Map<Integer, Mni> locations = new ConcurrentHashMap<>();
  private final Map<Integer, List<Integer>> groups = new ConcurrentHashMap<>();
  private final Map<List<Integer>, Integer> shortNumbers = new ConcurrentHashMap<>();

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
        !members.isEmpty() && members.size() <= Constants.MOST_MEMBERS,
        "group " + group + " must have 1 to " + Constants.MOST_MEMBERS + " members");
    members.forEach(this::requireUser);
    add(group, home);
    groups.put(group, members.stream().distinct().toList());
  }

  /** Gives a user a short number, from 0 to 255, for a user or a group. */
  public void addShortNumber(int user, int number, int identity) {
    requireUser(user);
    require(number >= 0 && number <= LARGEST_SHORT_NUMBER, number + " is no short number");
    require(homes.containsKey(identity), identity + " is no user or group");
    shortNumbers.put(List.of(user, number), identity);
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

  @Override
  public Optional<Integer> shortNumberOf(int user, int number) {
    return Optional.ofNullable(shortNumbers.get(List.of(user, number)));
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
