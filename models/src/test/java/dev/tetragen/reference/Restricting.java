package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.list;
import static dev.tetragen.reference.Cast.local;

import java.util.List;
import tetra.cad.RestrictedServices;
import tetra.cad.RestrictionChange;
import tetra.cad.Restrictions;
import tetra.cad.primitives.DefineRequest;

/** Definitions of CAD, as the tests need them. */
final class Restricting {
  static final RestrictedServices NO_SERVICES = new RestrictedServices(false, false, false, false);
  static final RestrictedServices ALL_SPEECH = new RestrictedServices(true, true, false, false);

  private Restricting() {}

  static Restrictions callsOut(int dispatcher) {
    return new Restrictions(
        List.of(local(dispatcher)), NO_SERVICES, ALL_SPEECH, List.of(), List.of(), List.of());
  }

  static Restrictions callsIn(int dispatcher) {
    return new Restrictions(
        List.of(local(dispatcher)), ALL_SPEECH, NO_SERVICES, List.of(), List.of(), List.of());
  }

  static DefineRequest restrict(int user, Restrictions restrictions) {
    return new DefineRequest(list(user), RestrictionChange.REPLACE, true, restrictions);
  }
}
