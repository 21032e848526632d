package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.Scrutiny;
import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.FindingNames;
import dev.tetragen.internal.language.model.MonitorDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Resolves a system. Its items may come in any order. */
final class SystemResolver {

  private final FileScope file;
  private final DeclarationNode.SystemNode node;
  private final List<SystemLayer> layers;
  private final UniqueNames unique;

  private final List<SystemDef.Instance> instances = new ArrayList<>();
  private final List<SystemDef.Channel> channels = new ArrayList<>();
  private final List<SystemDef.Offer> offers = new ArrayList<>();
  private final List<SystemDef.Claim> claims = new ArrayList<>();
  private final List<FindingId> expected = new ArrayList<>();

  private final List<SystemDef.Watch> watches = new ArrayList<>();
  private final Set<String> monitors = new LinkedHashSet<>();

  private final BlockSettings settings = new BlockSettings();
  private final ClaimNames claimNames;
  private final Scope allInstances;
  private final SmallTypes small;

  private SystemResolver(
      FileScope file, DeclarationNode.SystemNode node, Function<NamedType, Scrutiny> scrutiny) {
    this.small = new SmallTypes(scrutiny, Size.UNBOUNDED);
    this.file = file;
    this.node = node;
    this.layers = SystemLayer.of(file, node);
    this.unique = file.uniqueNames();
    this.claimNames = new ClaimNames(file);
    this.allInstances = new Scope(file);
  }

  /**
   * What {@code any} stands for depends on what the system does with it. So a system that looks
   * closely at unknown members or elements is resolved again, once that is known.
   */
  static SystemDef resolve(FileScope file, DeclarationNode.SystemNode node) {
    Set<NamedType> open = new HashSet<>();
    SystemResolver resolver =
        new SystemResolver(
            file,
            node,
            type -> {
              open.add(type);
              return Scrutiny.NONE;
            });
    SystemDef draft = resolver.system();
    Map<NamedType, Scrutiny> known = new HashMap<>();
    Function<NamedType, Scrutiny> scrutiny =
        type -> known.computeIfAbsent(type, key -> Scrutiny.of(draft, key));
    SystemDef system = draft;
    if (!open.stream().map(scrutiny).allMatch(Scrutiny.NONE::equals)) {
      resolver = new SystemResolver(file, node, scrutiny);
      system = resolver.system();
    }
    new Checkability(file, system, resolver.small).run();
    return system;
  }

  /** Only looks at the names of a system, which may be abstract. */
  static void noteNames(FileScope file, DeclarationNode.SystemNode node) {
    Abandoned.attempt(() -> new SystemResolver(file, node, type -> Scrutiny.NONE).system());
    file.names().endDeclaration();
  }

  private SystemDef system() {
    List<SystemLayer.Placed> items =
        layers.stream().flatMap(layer -> layer.items().stream()).toList();
    for (SystemLayer.Placed placed : items) {
      if (placed.item() instanceof SystemItemNode.InstanceNode instance) {
        addInstance(placed.constants(), instance);
      } else if (placed.item() instanceof SystemItemNode.ClaimNode claim) {
        claimNames.declare(ClaimResolver.idOf(claim, placed.indexes()), claim.name());
      }
    }
    if (items.stream().noneMatch(each -> each.item() instanceof SystemItemNode.InstanceNode)
        && !file.leniency().isOn()) {
      throw file.error(
          Code.ARGUMENTS,
          node.name().position(),
          "'" + node.name() + "' needs an instance: `name : Process`");
    }
    // The findings of a block are named after its flat form, so what expects them comes last.
    Map<Boolean, List<SystemLayer.Placed>> byStage =
        items.stream()
            .collect(
                Collectors.partitioningBy(
                    each ->
                        each.item() instanceof SystemItemNode.ExpectAtNode
                            || each.item() instanceof SystemItemNode.ExpectClaimNode));
    boolean whole = addAll(byStage.getOrDefault(false, List.of()));
    if (whole) {
      requireWatching();
    }
    instances.sort(Comparator.comparing(each -> monitors.contains(each.name())));
    SystemDef system =
        new SystemDef(
            file.qualify(node.name()),
            layers.stream().map(layer -> layer.node().notes()).reduce(Notes.NONE, Notes::plus),
            node.name().position(),
            bases(),
            List.copyOf(instances),
            List.copyOf(channels),
            List.copyOf(offers),
            List.copyOf(watches),
            List.copyOf(claims),
            List.of());
    if (!file.leniency().isOn()) {
      system = settings.flatten(file, system, whole);
      instances.clear();
      instances.addAll(system.instances());
    }
    addAll(byStage.getOrDefault(true, List.of()));
    return system.expecting(List.copyOf(expected));
  }

  private boolean addAll(List<SystemLayer.Placed> items) {
    boolean whole = true;
    for (SystemLayer.Placed placed : items) {
      Scope scope = placed.constants().child();
      scope.addInstancesOf(allInstances);
      whole &= file.leniency().succeeds(scope, placed.item(), () -> add(placed, scope));
    }
    return whole;
  }

  private List<SystemDef.Basis> bases() {
    List<SystemDef.Basis> bases = new ArrayList<>();
    layers.forEach(layer -> layer.asBasis().ifPresent(basis -> bases.add(0, basis)));
    return List.copyOf(bases);
  }

  /**
   * Every layer sees every instance, so an abstract system can make claims about one that it lacks.
   */
  private void addInstance(Scope constants, SystemItemNode.InstanceNode node) {
    Name written = node.name().name();
    boolean isIndexed = !node.name().indexes().isEmpty();
    if (!(isIndexed && allInstances.isArray(written)) && !unique.add(written)) {
      return;
    }
    Optional<Name> name = Abandoned.attempt(() -> Instances.nameOf(constants, node.name()));
    if (isIndexed) {
      allInstances.defineArray(written);
      if (name.isPresent() && !unique.add(name.get())) {
        return;
      }
    }
    Optional<SystemDef.Instance> instance =
        Abandoned.attempt(
                () ->
                    new InstanceResolver(
                            constants.file(), constants, small, node, name.orElse(written))
                        .resolve())
            .filter(any -> name.isPresent());
    allInstances.defineInstance(name.orElse(written), instance);
    instance.ifPresent(
        resolved -> {
          instances.add(resolved);
          constants
              .file()
              .process(node.process())
              .monitor()
              .ifPresent(monitor -> addMonitor(resolved, monitor));
        });
  }

  private void addMonitor(SystemDef.Instance instance, MonitorDef monitor) {
    monitors.add(instance.name());
    for (SystemDef.Claim claim : monitor.claimsOf(instance.name())) {
      claims.add(claim);
      claimNames.declare(
          claim.id(), new Name(FindingNames.lastWord(claim.id().name()), claim.position()));
    }
  }

  /** The claims of a monitor that sees nothing would say nothing. */
  private void requireWatching() {
    for (SystemDef.Instance instance : instances) {
      if (monitors.contains(instance.name())
          && watches.stream().noneMatch(each -> each.to().instance().equals(instance))) {
        file.report(
            Code.PORT,
            instance.position(),
            "'"
                + instance
                + "' watches nothing: add `watch instance.port with "
                + instance
                + ".port`");
      }
    }
  }

  private void add(SystemLayer.Placed placed, Scope scope) {
    Endpoints endpoints = new Endpoints(scope, monitors);
    SystemItemNode item = placed.item();
    if (item instanceof SystemItemNode.ConnectNode connect) {
      channels.addAll(new ConnectionResolver(endpoints, unique, connect).resolve());
    } else if (item instanceof SystemItemNode.OfferNode offer) {
      offers.add(new OfferResolver(placed.constants(), small).resolve(offer, endpoints));
    } else if (item instanceof SystemItemNode.UpsetNode upset) {
      settings.add(upset, endpoints);
    } else if (item instanceof SystemItemNode.LimitNode limit) {
      settings.add(limit, endpoints, unique);
    } else if (item instanceof SystemItemNode.WatchNode watch) {
      watches.add(Monitors.watch(endpoints, unique, watch));
    } else if (item instanceof SystemItemNode.ClaimNode claim) {
      claims.add(ClaimResolver.resolve(scope, claim, placed.indexes()));
    } else if (item instanceof SystemItemNode.ExpectClaimNode expect) {
      expect(claimNames.meantBy(expect, endpoints), expect.claim().name().position());
    } else if (item instanceof SystemItemNode.ExpectAtNode expect) {
      expect(findingAt(endpoints, expect), expect.subject().name().position());
    }
  }

  private FindingId findingAt(Endpoints endpoints, SystemItemNode.ExpectAtNode expect) {
    if (file.names().records()) {
      noteSubject(endpoints, expect);
    }
    SystemDef.Instance written = endpoints.instance(expect.instance());
    SystemDef.Instance instance =
        instances.stream()
            .filter(each -> each.name().equals(written.name()))
            .findFirst()
            .orElse(written);
    ProcessDef process = instance.process();
    String state = file.pick(process.states(), expect.state(), instance + " has no state").name();
    FindingId.Kind kind = FindingId.Kind.of(expect.keyword());
    return FindingId.at(
        kind,
        subject(kind, Instances.nameOf(endpoints.scope(), expect.subject()), instance),
        instance.name(),
        state);
  }

  /** A finding goes by its text, so only an editor asks what its subject means. */
  private static void noteSubject(Endpoints endpoints, SystemItemNode.ExpectAtNode expect) {
    FileScope file = endpoints.scope().file();
    Abandoned.attempt(() -> endpoints.instance(expect.instance()).process())
        .ifPresent(
            process ->
                file.names()
                    .lookUp(
                        expect.subject().name(),
                        expect.keyword().equals("range") ? process.variables() : process.timers()));
    Abandoned.attempt(() -> file.require(expect.subject().name(), Wanted.MESSAGE));
  }

  /** A bare name stands for whichever thing of that name is found, if only one is. */
  private String subject(FindingId.Kind kind, Name written, SystemDef.Instance instance) {
    ProcessDef process = instance.process();
    boolean isInput = kind == FindingId.Kind.UNEXPECTED;
    boolean isBare = !written.text().contains(".");
    if (!file.faultyMembers(process.name()).isEmpty() || (isBare && !isInput)) {
      return written.text();
    }
    FindingNames names = isInput ? FindingNames.ofInputs(process) : FindingNames.ofFaults(process);
    String complaint = instance + (isInput ? " has no input" : " can have no range fault named");
    if (isBare) {
      file.pickBy(names.fullNames(), FindingNames::lastWord, written, complaint);
      return written.text();
    }
    return names.shortest(file.pickBy(names.fullNames(), Function.identity(), written, complaint));
  }

  private void expect(FindingId finding, Position position) {
    // One message can be both unexpected and out of range.
    String name = finding.kind() == FindingId.Kind.RANGE ? finding.toString() : finding.name();
    unique.require("'" + name + "' is already expected", position);
    expected.add(finding);
  }
}
