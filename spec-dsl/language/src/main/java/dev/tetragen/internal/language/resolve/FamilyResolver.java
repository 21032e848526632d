package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.FamilyDef.Discriminator;
import dev.tetragen.internal.language.model.FamilyDef.Signature;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Resolves a family, and works out by which rows its members are told apart. */
final class FamilyResolver {
  /** A PDU of the family; {@code inherited} are the keys by which an inner family knows it. */
  private record Leaf(
      UnionDef.Variant member,
      StructDef pdu,
      List<Discriminator> all,
      List<Discriminator> inherited) {}

  private static final int LONGEST_WITNESS = 2000;

  private final FileScope file;
  private final DeclarationNode.Family node;

  private boolean incomplete;

  FamilyResolver(FileScope file, DeclarationNode.Family node) {
    this.file = file;
    this.node = node;
  }

  FamilyDef resolve() {
    if (node.members().isEmpty()) {
      throw file.error(Code.LAYOUT, node.name().position(), "'" + node.name() + "' has no members");
    }
    List<UnionDef.Variant> variants = variants();
    List<Leaf> leaves = variants.stream().flatMap(variant -> leaves(variant).stream()).toList();
    if (leaves.size() > Limits.CASES) {
      throw file.error(
          Code.LIMIT,
          node.name().position(),
          "a family may hold at most " + Limits.CASES + " PDUs");
    }
    List<Signature> signatures = signatures(leaves);
    List<DispatchBuilder.Candidate> candidates =
        IntStream.range(0, leaves.size())
            .mapToObj(
                index ->
                    new DispatchBuilder.Candidate(
                        leaves.get(index).member, signatures.get(index).keys()))
            .toList();
    Size size =
        variants.stream().map(variant -> variant.type().size()).reduce(Size::or).orElseThrow();
    return new FamilyDef(
        file.qualify(node.name()),
        node.notes(),
        node.name().position(),
        node.open(),
        variants,
        signatures,
        DispatchBuilder.build(candidates),
        node.open() ? new Size(Math.min(size.min(), 1), Size.UNBOUNDED, true) : size);
  }

  /** A member goes by its bare name, unless another has the same. */
  private List<UnionDef.Variant> variants() {
    UniqueNames unique = file.uniqueNames();
    List<NamedType> types = new ArrayList<>();
    for (Name name : node.members()) {
      // The other members are still held against each other.
      incomplete |=
          !Abandoned.succeeds(
              () -> {
                NamedType type = member(name);
                unique.require("'" + type.name() + "' is already a member", name.position());
                types.add(type);
              });
    }
    Map<String, Long> uses =
        types.stream()
            .collect(Collectors.groupingBy(type -> type.name().simple(), Collectors.counting()));
    return types.stream()
        .map(
            type ->
                new UnionDef.Variant(
                    uses.getOrDefault(type.name().simple(), 0L) > 1
                        ? type.name().toString()
                        : type.name().simple(),
                    type))
        .toList();
  }

  private NamedType member(Name name) {
    if (file.require(name, Wanted.PDU) instanceof Definition.OfType declared
        && (declared.type() instanceof FamilyDef
            || (declared.type() instanceof StructDef struct
                && struct.kind() == StructDef.Kind.PDU))) {
      return declared.type();
    }
    throw file.error(
        Code.WRONG_KIND,
        name.position(),
        "a family holds PDUs and families, and '" + name + "' is neither");
  }

  private static List<Leaf> leaves(UnionDef.Variant member) {
    List<Signature> signatures =
        member.type() instanceof FamilyDef inner
            ? inner.signatures()
            : List.of(new Signature((StructDef) member.type(), List.of()));
    return signatures.stream()
        .map(each -> new Leaf(member, each.pdu(), Discriminators.of(each.pdu()), each.keys()))
        .toList();
  }

  /**
   * A PDU is recognized by the first row that sets it apart from each other member, and by those of
   * its leading constants that come before such a row or differ among the members. A wrong value in
   * any other row makes it malformed, not unknown.
   */
  private List<Signature> signatures(List<Leaf> leaves) {
    List<Set<Discriminator>> chosen =
        leaves.stream().<Set<Discriminator>>map(leaf -> new HashSet<>(leaf.inherited)).toList();
    boolean ambiguous = false;
    for (int later = 1; later < leaves.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (!separate(
            leaves.get(earlier), chosen.get(earlier), leaves.get(later), chosen.get(later))) {
          ambiguous = true;
          break;
        }
      }
    }
    if (ambiguous || (incomplete && (leaves.isEmpty() || !file.leniency().isOn()))) {
      throw new Abandoned();
    }
    List<Signature> signatures = new ArrayList<>();
    for (int index = 0; index < leaves.size(); index++) {
      Leaf leaf = leaves.get(index);
      addLeadingConstants(leaf, chosen.get(index), leaves);
      List<Discriminator> keys = leaf.all.stream().filter(chosen.get(index)::contains).toList();
      file.requireAtMost(
          Limits.KEYS,
          keys.size(),
          node.name().position(),
          "rows that identify '" + leaf.pdu + "'");
      signatures.add(
          new Signature(leaf.pdu, keys.isEmpty() ? leaf.all.stream().limit(1).toList() : keys));
    }
    return List.copyOf(signatures);
  }

  private static void addLeadingConstants(Leaf leaf, Set<Discriminator> keys, List<Leaf> leaves) {
    int identified = keys.stream().mapToInt(Discriminator::end).max().orElse(Integer.MAX_VALUE);
    for (Discriminator constant : Discriminators.leadingConstants(leaf.all)) {
      if (constant.end() <= identified
          || leaves.stream()
              .flatMap(other -> other.all.stream())
              .anyMatch(
                  theirs ->
                      Discriminators.sameRow(constant, theirs)
                          && Discriminators.exclude(constant, theirs))) {
        keys.add(constant);
      }
    }
  }

  private static String shortened(String bits) {
    return bits.length() > LONGEST_WITNESS ? bits.substring(0, LONGEST_WITNESS) + "..." : bits;
  }

  /** Adds the first rows that tell two PDUs apart, or reports that none do. */
  private boolean separate(
      Leaf first, Set<Discriminator> firstKeys, Leaf second, Set<Discriminator> secondKeys) {
    for (int left = 0, right = 0; left < first.all.size() && right < second.all.size(); ) {
      Discriminator mine = first.all.get(left);
      Discriminator theirs = second.all.get(right);
      if (Discriminators.exclude(mine, theirs)) {
        firstKeys.add(mine);
        secondKeys.add(theirs);
        return true;
      }
      if (mine.end() <= theirs.end()) {
        left++;
      } else {
        right++;
      }
    }
    Optional<String> witness = Discriminators.bitsThatFit(first.all, second.all);
    if (witness.isPresent()) {
      String shown =
          witness.get().isEmpty()
              ? "any bits fit both"
              : "bits that start " + shortened(witness.get()) + " fit both";
      file.report(
          Code.AMBIGUOUS_FAMILY,
          node.name().position(),
          "'"
              + first.pdu
              + "' and '"
              + second.pdu
              + "' must differ in a constant or a range at a fixed offset: "
              + shown);
      return false;
    }
    // No single pair of rows does it, but all of them together do.
    firstKeys.addAll(first.all);
    secondKeys.addAll(second.all);
    return true;
  }
}
