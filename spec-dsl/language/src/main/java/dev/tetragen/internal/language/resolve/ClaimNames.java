package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The claims of one system, its monitors' included, as an {@code expect} names them. */
final class ClaimNames {
  private final FileScope file;
  private final UniqueNames unique;
  private final List<FindingId> ids = new ArrayList<>();
  private final Deque<Name> latestFirst = new ArrayDeque<>();

  ClaimNames(FileScope file) {
    this.file = file;
    this.unique = file.uniqueNames();
  }

  void declare(FindingId id, Name written) {
    unique.add(new Name(id.name(), written.position()));
    ids.add(id);
    latestFirst.push(written);
  }

  /** The claim of a monitor needs the monitor's name only if another has its name. */
  FindingId meantBy(SystemItemNode.ExpectClaimNode expect, Endpoints endpoints) {
    file.names().lookUp(expect.claim().name(), latestFirst);
    Name own = Instances.nameOf(endpoints.scope(), expect.claim());
    String name = expect.owner().map(owner -> endpoints.instance(owner) + ".").orElse("") + own;
    List<String> ofMonitors =
        ids.stream().map(FindingId::name).filter(each -> each.endsWith("." + name)).toList();
    boolean isOwn = ids.stream().anyMatch(each -> each.name().equals(name));
    if (!isOwn && ofMonitors.size() > 1) {
      throw file.error(
          Code.AMBIGUOUS_NAME,
          own.position(),
          "'" + name + "' is ambiguous: write " + String.join(" or ", ofMonitors));
    }
    String meant = isOwn || ofMonitors.isEmpty() ? name : ofMonitors.get(0);
    return file.pickBy(ids, FindingId::name, new Name(meant, own.position()), "unknown claim");
  }
}
