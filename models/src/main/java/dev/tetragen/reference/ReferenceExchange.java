package dev.tetragen.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tetra.cad.Restrictions;
import tetra.cad.behaviour.Definition;
import tetra.dl.behaviour.Activation;
import tetra.facility.SsPdu;
import tetra.le.Settings;
import tetra.network.Exchange;
import tetra.network.SsHeader;
import tetra.ss.Mni;

/** The library's block, with its hooks handed to the host. Copy it for a block of your own. */
final class ReferenceExchange extends Exchange implements SwmiMachine {
  private final SwmiHost host;

  ReferenceExchange(SwmiHost host) {
    this(host, host.settings());
  }

  private ReferenceExchange(SwmiHost host, SwmiSettings settings) {
    super(
        host.clock(),
        settings.network(),
        settings.networks(),
        settings.firstIdentifier(),
        settings.lastIdentifier(),
        true,
        settings.longestCall(),
        settings.lease(),
        settings.reserve(),
        settings.interception(),
        settings.bypassing());
    this.host = host;
  }

  @Override
  protected Optional<Mni> homeOf(int identity) {
    return host.homeOf(identity);
  }

  @Override
  protected Optional<Mni> locationOf(int user) {
    return host.locationOf(user);
  }

  @Override
  protected List<Integer> membersOf(int group) {
    return host.membersOf(group);
  }

  @Override
  protected int shortNumberOf(int user, int number) {
    return host.shortNumberOf(user, number);
  }

  @Override
  protected Optional<Mni> controllerOf(int call) {
    return host.controllerOf(call);
  }

  @Override
  protected boolean allows(int user, tetra.network.Right right, int subject) {
    return host.allows(user, right, subject);
  }

  @Override
  protected List<Integer> monitoredParties() {
    return host.monitoredParties();
  }

  @Override
  protected Map<Integer, Activation> activationsOf(int monitored) {
    return host.activationsOf(monitored);
  }

  @Override
  protected Optional<Settings> lateEntryOf(int group) {
    return host.lateEntryOf(group);
  }

  @Override
  protected Optional<Settings> otherLateEntryOf(int group) {
    return host.otherLateEntryOf(group);
  }

  @Override
  protected Optional<Definition> restrictionsOf(int party) {
    return host.restrictionsOf(party);
  }

  @Override
  protected void putActivation(int monitored, int monitoring, Optional<Activation> activation) {
    host.putActivation(monitored, monitoring, activation);
  }

  @Override
  protected void putLateEntry(int group, Optional<Settings> latest, Optional<Settings> other) {
    host.putLateEntry(group, latest, other);
  }

  @Override
  protected void putRestrictions(int party, Definition definition) {
    host.putRestrictions(party, definition);
  }

  @Override
  protected boolean channelFor(int call) {
    return host.channelFor(call);
  }

  @Override
  protected boolean hasMembersOf(int group) {
    return host.hasMembersOf(group);
  }

  @Override
  protected Optional<SsHeader> headerOf(SsPdu content) {
    return host.headerOf(content);
  }

  @Override
  protected boolean fitsAnAnswer(Restrictions restrictions) {
    return host.fitsAnAnswer(restrictions);
  }

  @Override
  protected void leasedChanged(int value) {
    host.leasedChanged(value);
  }

  @Override
  protected void lastPointChanged(int value) {
    host.lastPointChanged(value);
  }

  @Override
  protected void lastInvokeIdChanged(int value) {
    host.lastInvokeIdChanged(value);
  }

  @Override
  protected void microphonesChanged(int call, Optional<Integer> user) {
    host.microphonesChanged(call, user);
  }

  @Override
  protected void tapsChanged(int call, Optional<Set<Integer>> users) {
    host.tapsChanged(call, users);
  }

  @Override
  protected void unconfirmedChanged(int monitored, Optional<Set<Integer>> users) {
    host.unconfirmedChanged(monitored, users);
  }

  @Override
  protected void visitorsChanged(int monitored, Optional<Map<Integer, Activation>> profiles) {
    host.visitorsChanged(monitored, profiles);
  }
}
