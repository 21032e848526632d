package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.local;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import tetra.al.AlTxGranted;
import tetra.al.Invoke;
import tetra.cad.Accept;
import tetra.cad.behaviour.Definition;
import tetra.cmce.DCallProceeding;
import tetra.cmce.DDisconnect;
import tetra.cmce.DFacility;
import tetra.cmce.DRelease;
import tetra.cmce.DSetup;
import tetra.cmce.DisconnectCause;
import tetra.cmce.Downlink;
import tetra.cmce.UFacility;
import tetra.cmce.USetup;
import tetra.cmce.Uplink;
import tetra.dl.DlPdu;
import tetra.dl.ForcedRel;
import tetra.dl.Inform;
import tetra.dl.Monitor;
import tetra.dl.behaviour.Presence;
import tetra.facility.SsPdu;
import tetra.isi.CallUnrelatedIsiss;
import tetra.isi.CallUnrelatedRouteing;
import tetra.isi.IsiPdu;
import tetra.isi.IsiSs;
import tetra.isi.Relayed;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;
import tetra.ss.Identity;

/** Holds what passes between terminals and SwMIs against the claims, knowing only the bits. */
final class Audit {
  /** These refuse one party's request, and the call goes on. */
  private static final Set<DisconnectCause> FOR_ONE_PARTY =
      Set.of(DisconnectCause.SERVICE_UNAVAILABLE, DisconnectCause.INVALID_CALL_IDENTIFIER);

  /** How often each claim had something to say. */
  final Map<String, Integer> occasions = new TreeMap<>();

  private final World world;
  private final Map<World.Tap, Set<Inform>> offers = new HashMap<>();
  private final Set<World.Tap> heard = new HashSet<>();
  private final Set<Integer> approved = new HashSet<>();
  private final Set<String> releasedAt = new HashSet<>();
  private final Map<Integer, Integer> hiddenCalls = new HashMap<>();
  private Signal arriving;

  /** A PDU of the air interface, from or for a user, on any leg of its way. */
  private record Signal(int user, Object pdu, List<Object> content, boolean overIsi) {
    static Optional<Signal> in(World.Parcel parcel) {
      Object pdu = parcel.decoder().apply(parcel.bits());
      if (pdu instanceof IsiSs carrier) {
        return Optional.of(in(carrier.isiss()));
      } else if (pdu instanceof IsiPdu) {
        return PduNames.part(pdu, "relayed")
            .map(
                relayed ->
                    of(
                        (Integer) PduNames.part(pdu, "user").orElseThrow(),
                        relayed instanceof Relayed.Up up
                            ? up.content()
                            : ((Relayed.Down) relayed).content(),
                        true));
      }
      return Optional.of(of(parcel.user(), pdu, false));
    }

    private static Signal in(CallUnrelatedIsiss isiss) {
      SsPdu content = isiss.ssPdus().get(0);
      if (isiss.routeing() instanceof CallUnrelatedRouteing.ToTerminal to) {
        return of(((Identity.Full) to.destination()).ssi(), CallPdus.downlink(content), true);
      }
      Identity source = ((CallUnrelatedRouteing.FromTerminal) isiss.routeing()).source();
      return of(((Identity.Full) source).ssi(), CallPdus.uplink(content), true);
    }

    private static Signal of(int user, Object pdu, boolean overIsi) {
      List<SsPdu> content =
          pdu instanceof DFacility facility
              ? facility.ssPdus()
              : pdu instanceof UFacility facility
                  ? facility.ssPdus()
                  : pdu instanceof Uplink up
                      ? CallPdus.contentOf(up)
                      : CallPdus.contentOf((Downlink) pdu);
      return new Signal(
          user, pdu, content.stream().<Object>map(CallPdus::valueOf).toList(), overIsi);
    }

    <T> Optional<T> carried(Class<T> type) {
      return content.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    int call() {
      return (Integer) PduNames.part(pdu, "callIdentifier").orElse(0);
    }
  }

  Audit(World world) {
    this.world = world;
  }

  int count(String occasion) {
    return occasions.getOrDefault(occasion, 0);
  }

  /** Looks at what a SwMI sends of its own accord. */
  void sent(World.Parcel parcel) {
    String sender = parcel.way().substring(0, parcel.way().indexOf('>'));
    boolean passedOn = arriving != null && arriving.overIsi && arriving.pdu instanceof Downlink;
    if (!passedOn && (sender.equals("home") || sender.equals("away"))) {
      Signal.in(parcel).ifPresent(signal -> sent(sender, signal));
    }
  }

  void deliver(World.Parcel parcel) {
    Signal signal = Signal.in(parcel).orElse(null);
    if (signal != null && signal.user == DEPUTY) {
      signal.carried(Accept.class).ifPresent(accept -> approved.add(accept.callIdentifier()));
    }
    boolean hidden =
        signal != null && !signal.overIsi && signal.pdu instanceof Downlink && isHidden(signal);
    arriving = signal;
    if (hidden) {
      User user = world.users.get(signal.user);
      user.shown();
      parcel.deliver();
      claim("the affected user is shown nothing", user.shown().isEmpty());
    } else {
      parcel.deliver();
    }
    checkListening();
    arriving = null;
  }

  /** Looks at who is switched into a call. */
  void checkListening() {
    heard.retainAll(world.bridges.keySet());
    world.bridges.forEach(
        (tap, bridge) -> {
          if (bridge.presence() == Presence.OUT) {
            return;
          }
          Set<Inform> informs = offers.getOrDefault(tap, Set.of());
          claim(
              "a monitoring user is authorized",
              informs.stream()
                  .anyMatch(
                      inform ->
                          allows(tap.monitoringUser(), Right.MONITOR, inform.monitoredUser())));
          if (heard.add(tap) && arriving != null) {
            arriving
                .carried(Monitor.class)
                .ifPresent(
                    wish ->
                        claim(
                            "only the offered call is heard",
                            informs.stream()
                                .allMatch(
                                    inform ->
                                        inform.monitoringPoint().equals(wish.monitoringPoint())
                                            && inform.callReference() == wish.callReference())));
          }
        });
  }

  private boolean isHidden(Signal signal) {
    if (signal.carried(Invoke.class).isPresent()) {
      hiddenCalls.put(signal.user, signal.call());
    } else if (signal.pdu instanceof DSetup || signal.pdu instanceof DCallProceeding) {
      hiddenCalls.remove(signal.user, signal.call());
    }
    return signal.carried(AlTxGranted.class).isPresent()
        || (signal.content.stream().noneMatch(DlPdu.class::isInstance)
            && hiddenCalls.getOrDefault(signal.user, -1) == signal.call());
  }

  private void sent(String swmi, Signal signal) {
    if (signal.pdu instanceof Uplink) {
      if (signal.pdu instanceof USetup setup
          && swmi.equals("home")
          && signal.user == RIVAL
          && signal.content.isEmpty()) {
        claim("no restricted call leaves the network", !isRestricted(setup.basicService()));
      }
      return;
    }
    int call = signal.call();
    if (signal.pdu instanceof DCallProceeding) {
      occasions.merge("call", 1, Integer::sum);
      approved.remove(call);
      releasedAt.removeAll(List.of("home" + call, "away" + call));
      offers.remove(new World.Tap(call, OFFICER));
    }
    signal.carried(Inform.class).ifPresent(inform -> offered(signal.user, inform));
    if (signal.carried(Invoke.class).isPresent() || signal.carried(AlTxGranted.class).isPresent()) {
      claim(
          "a microphone is opened with authorization",
          allows(OFFICER, Right.LISTEN, local(signal.user))
              || allows(DEPUTY, Right.LISTEN, local(signal.user)));
    }
    if (signal.pdu instanceof DSetup setup) {
      checkSetup(swmi, signal.user, setup);
    } else if (signal.pdu instanceof DRelease release
        && !FOR_ONE_PARTY.contains(release.disconnectCause())
        && !answersALeg(release)
        && signal.user != DEPUTY
        && signal.content.isEmpty()) {
      releasedAt.add(swmi + call);
    }
    if (signal.pdu instanceof DDisconnect && arriving != null) {
      arriving
          .carried(ForcedRel.class)
          .ifPresent(wish -> claim("only the meant call is forced", wish.callReference() == call));
    }
  }

  /** That answer has the identifier of the request, which garbage may have made another call's. */
  private boolean answersALeg(DRelease release) {
    return release.disconnectCause().equals(DisconnectCause.SS_SPECIFIC)
        && arriving != null
        && arriving.carried(DlPdu.class).isPresent();
  }

  private void offered(int user, Inform inform) {
    Set<Inform> informs =
        offers.computeIfAbsent(new World.Tap(inform.callReference(), user), tap -> new HashSet<>());
    informs.removeIf(earlier -> !earlier.monitoringPoint().equals(inform.monitoringPoint()));
    informs.add(inform);
  }

  private void checkSetup(String swmi, int user, DSetup setup) {
    if (CallPdus.isGroup(setup.basicService()) && setup.notification().isPresent()) {
      claim("late entry stops with the call", !releasedAt.contains(swmi + setup.callIdentifier()));
    }
    if (swmi.equals("home")
        && user != DEPUTY
        && setup.callingParty().equals(Optional.of(new Identity.Local(RIVAL)))
        && isRestricted(setup.basicService())) {
      claim("a restricted call is approved", approved.contains(setup.callIdentifier()));
    }
  }

  /** Garbage that makes sense may have changed which services the definition names. */
  private boolean isRestricted(BasicServiceInformation service) {
    return service.circuitModeType() == CircuitModeType.SPEECH
        && world
            .store
            .restrictionsOf(RIVAL)
            .filter(Definition::active)
            .map(definition -> definition.restrictions().outgoing())
            .filter(out -> CallPdus.isGroup(service) ? out.groupSpeech() : out.individualSpeech())
            .isPresent();
  }

  private boolean allows(int user, Right right, Address subject) {
    return world.grants.contains(new World.Grant(user, right, ((Address.Local) subject).ssi()));
  }

  private void claim(String name, boolean holds) {
    occasions.merge(name, 1, Integer::sum);
    if (!holds) {
      throw new AssertionError(
          "at " + world.clock.now() + " it is false that " + name + ", on " + arriving);
    }
  }
}
