package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Resolves a system. Its items may come in any order. */
final class SystemResolver {
  private static final int DEFAULT_CAPACITY = 2;
  private static final int MAX_CAPACITY = 1000;

  private final FileScope file;
  private final DeclarationNode.SystemNode node;
  private final List<SystemLayer> layers;
  private final UniqueNames unique;
  private final UniqueNames claimNames;
  private final List<SystemDef.Instance> instances = new ArrayList<>();
  private final List<SystemDef.Channel> channels = new ArrayList<>();
  private final List<SystemDef.Offer> offers = new ArrayList<>();
  private final List<SystemDef.Claim> claims = new ArrayList<>();
  private final List<FindingId> expected = new ArrayList<>();

  SystemResolver(FileScope file, DeclarationNode.SystemNode node) {
    this.file = file;
    this.node = node;
    this.layers = SystemLayer.of(file, node);
    this.unique = file.uniqueNames();
    this.claimNames = file.uniqueNames();
  }

  SystemDef resolve() {
    layers.forEach(
        layer ->
            layer
                .items(SystemItemNode.InstanceNode.class)
                .forEach(each -> addInstance(layer, each)));
    if (items(SystemItemNode.InstanceNode.class).isEmpty()) {
      throw file.error(
          Code.ARGUMENTS,
          node.name().position(),
          "'" + node.name() + "' needs an instance: `name : Process`");
    }
    layers.forEach(
        layer -> layer.node().items().forEach(item -> Abandoned.succeeds(() -> add(layer, item))));
    SystemDef system =
        new SystemDef(
            file.qualify(node.name()),
            layers.stream().map(layer -> layer.node().notes()).reduce(Notes.NONE, Notes::plus),
            node.name().position(),
            bases(),
            List.copyOf(instances),
            List.copyOf(channels),
            List.copyOf(offers),
            List.copyOf(claims),
            List.copyOf(expected));
    new Checkability(file, system).run();
    return system;
  }

  private List<SystemDef.Basis> bases() {
    List<SystemDef.Basis> bases = new ArrayList<>();
    layers.forEach(layer -> layer.asBasis().ifPresent(basis -> bases.add(0, basis)));
    return List.copyOf(bases);
  }

  private <T> List<T> items(Class<T> kind) {
    return layers.stream().flatMap(layer -> layer.items(kind).stream()).toList();
  }

  /**
   * Every layer sees every instance, so an abstract system can make claims about one that it lacks.
   */
  private void addInstance(SystemLayer layer, SystemItemNode.InstanceNode node) {
    if (unique.add(node.name())) {
      Optional<SystemDef.Instance> instance =
          Abandoned.attempt(
              () ->
                  new InstanceResolver(layer.constants().file(), layer.constants(), node)
                      .resolve());
      instance.ifPresent(instances::add);
      layers.forEach(each -> each.scope().defineInstance(node.name(), instance));
    }
  }

  private void add(SystemLayer layer, SystemItemNode item) {
    Endpoints endpoints = new Endpoints(layer.scope());
    if (item instanceof SystemItemNode.ConnectNode connect) {
      connect(endpoints, connect);
    } else if (item instanceof SystemItemNode.OfferNode offer) {
      offers.add(new OfferResolver(layer.constants()).resolve(offer, endpoints));
    } else if (item instanceof SystemItemNode.ClaimNode claim) {
      claim(layer.scope(), claim);
    } else if (item instanceof SystemItemNode.ExpectClaimNode expect) {
      SystemItemNode.ClaimNode claim =
          file.pick(
              items(SystemItemNode.ClaimNode.class),
              each -> each.name().text(),
              expect.claim(),
              "unknown claim");
      expect(id(claim), expect.claim().position());
    } else if (item instanceof SystemItemNode.ExpectAtNode expect) {
      expect(findingAt(endpoints, expect), expect.subject().position());
    }
  }

  private void connect(Endpoints endpoints, SystemItemNode.ConnectNode connect) {
    List<SystemDef.Endpoint> ends =
        Abandoned.all(List.of(connect.left(), connect.right()), endpoints::resolve);
    int capacity =
        connect
            .capacity()
            .map(
                given ->
                    Constants.integer(endpoints.scope(), given, 1, MAX_CAPACITY, "the capacity"))
            .orElse(DEFAULT_CAPACITY);
    if (ends.get(0).equals(ends.get(1))) {
      throw file.error(Code.PORT, connect.position(), "a port cannot be connected to itself");
    }
    ends.forEach(end -> unique.require(end + " is already connected", connect.position()));
    for (int side = 0; side < 2; side++) {
      SystemDef.Endpoint from = ends.get(side);
      SystemDef.Endpoint to = ends.get(1 - side);
      String refused =
          from.port().outputs().stream()
              .filter(message -> !to.port().inputs().contains(message))
              .map(StructDef::toString)
              .collect(joining(", "));
      if (!refused.isEmpty()) {
        throw file.error(
            Code.PORT,
            connect.position(),
            from + " sends " + refused + ", which " + to + " does not take");
      }
      if (!from.port().outputs().isEmpty()) {
        channels.add(
            new SystemDef.Channel(connect.position(), from, to, capacity, connect.lossy()));
      }
    }
  }

  private static FindingId id(SystemItemNode.ClaimNode claim) {
    return new FindingId(FindingId.Kind.of(claim.keyword()), claim.name().text());
  }

  private void claim(Scope scope, SystemItemNode.ClaimNode claim) {
    claimNames.add(claim.name());
    List<Expr> parts =
        Abandoned.all(
            Stream.concat(Stream.of(claim.condition()), claim.goal().stream()).toList(),
            new ExprResolver(scope)::safeCondition);
    claims.add(
        new SystemDef.Claim(
            id(claim),
            claim.notes(),
            claim.name().position(),
            parts.get(0),
            parts.stream().skip(1).findFirst()));
  }

  private FindingId findingAt(Endpoints endpoints, SystemItemNode.ExpectAtNode expect) {
    SystemDef.Instance instance = endpoints.instance(expect.instance());
    ProcessDef process = instance.process();
    String state =
        file.pick(
                process.states(),
                ProcessDef.State::name,
                expect.state(),
                instance + " has no state")
            .name();
    FindingId.Kind kind = FindingId.Kind.of(expect.keyword());
    String written = expect.subject().text();
    Name subject =
        new Name(written.substring(written.lastIndexOf('.') + 1), expect.subject().position());
    if (kind == FindingId.Kind.UNEXPECTED && file.faultyMembers(process.name()).isEmpty()) {
      Stream<String> messages =
          process.ports().stream().flatMap(port -> port.inputs().stream()).map(StructDef::toString);
      List<String> inputs =
          Stream.concat(messages, process.timers().stream().map(ProcessDef.TimerDef::name))
              .toList();
      file.pick(inputs, Function.identity(), subject, instance + " has no input");
    }
    return FindingId.at(kind, subject.text(), instance.name(), state);
  }

  private void expect(FindingId finding, Position position) {
    unique.require("'" + finding.name() + "' is already expected", position);
    expected.add(finding);
  }
}
