package dev.tetragen.reference;

import dev.tetragen.runtime.machine.Port;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import tetra.al.behaviour.AlRegister;
import tetra.cad.RestrictionChange;
import tetra.cad.behaviour.CadRegister;
import tetra.cad.behaviour.Definition;
import tetra.cmce.UFacility;
import tetra.le.Settings;
import tetra.le.behaviour.LeRegister;
import tetra.requests.Access;
import tetra.ss.Address;

/** Serves the requests that go over a list or a range of addresses, each at once and whole. */
final class Registers {
  private final SwmiContext context;
  private final SwmiLinks links;
  private final Calls calls;

  Registers(SwmiContext context, SwmiLinks links, Calls calls) {
    this.context = context;
    this.links = links;
    this.calls = calls;
  }

  void ambienceListening(int sender, UFacility request) {
    AlRegister register =
        new AlRegister(context.agenda()) {
          @Override
          protected Access access(Address user) {
            return context.access(sender, context.own(user).filter(context::isUser), Right.LISTEN);
          }

          @Override
          protected boolean overheard(Address user) {
            return calls.isOverheard(own(user));
          }
        };
    walk(sender, register.air(), request, register::next);
  }

  void lateEntry(int sender, UFacility request) {
    LeRegister register =
        new LeRegister(context.agenda()) {
          private Optional<Settings> other = Optional.empty();

          @Override
          protected Access access(Address group) {
            return context.access(
                sender, context.own(group).filter(context::isGroup), Right.DEFINE_LATE_ENTRY);
          }

          @Override
          protected Optional<Settings> settingsOf(Address group) {
            return context.store().lateEntryOf(own(group));
          }

          @Override
          protected Optional<Settings> otherSettingsOf(Address group) {
            return context.store().otherLateEntryOf(own(group));
          }

          @Override
          protected void keepOther(Address group, Optional<Settings> settings) {
            other = settings;
          }

          @Override
          protected void define(Address group, Optional<Settings> settings) {
            context.store().putLateEntry(own(group), settings, other);
            calls.lateEntryChanged(own(group), settings);
          }
        };
    walk(sender, register.air(), request, register::next);
  }

  void callAuthorization(int sender, UFacility request) {
    CadRegister register =
        new CadRegister(context.agenda()) {
          @Override
          protected Access access(Address user, boolean defining) {
            return defining
                ? context.access(sender, context.own(user), Right.RESTRICT)
                : context.access(sender, context.own(user), Right.RESTRICT, Right.APPROVE);
          }

          @Override
          protected Optional<Definition> definitionOf(Address user) {
            return context.store().restrictionsOf(own(user));
          }

          @Override
          protected boolean mayApprove(List<Address> dispatchers, Address user) {
            return dispatchers.stream()
                .map(each -> context.resolve(each).filter(context::isUser))
                .allMatch(
                    each ->
                        each.isPresent() && context.allows(each.get(), Right.APPROVE, own(user)));
          }

          @Override
          protected boolean define(Address user, RestrictionChange change, Definition definition) {
            Optional<Definition> after =
                RestrictionEdits.apply(definitionOf(user), change, definition);
            after.ifPresent(
                whole -> context.store().putRestrictions(own(user), Optional.of(whole)));
            return after.isPresent();
          }
        };
    walk(sender, register.air(), request, register::next);
    calls.restrictionsChanged();
  }

  /** The machines ask about an address only once its access has been granted. */
  private int own(Address address) {
    return context.own(address).orElseThrow();
  }

  private void walk(int sender, Port air, UFacility request, BooleanSupplier next) {
    links.connect(air, sender);
    air.deliver(request);
    boolean more = true;
    while (more) {
      more = next.getAsBoolean();
    }
  }
}
