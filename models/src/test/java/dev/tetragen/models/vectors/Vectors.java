package dev.tetragen.models.vectors;

import java.util.List;

/**
 * Vectors for the TETRA library, laid out row by row from the standards' tables. They share no code
 * with the product, so a mistake in a spec or in a codec does not repeat itself here.
 */
public final class Vectors {
  private Vectors() {}

  /** Returns every PDU, with each alternative, and both sides of each condition and option. */
  public static List<Vector> all() {
    return collect().vectors();
  }

  /** Returns a few malformed PDUs of each service. */
  public static List<Refusal> refused() {
    return collect().refusals();
  }

  private static Catalogue collect() {
    Catalogue catalogue = new Catalogue();
    new DlVectors(catalogue).addAll();
    new LeVectors(catalogue).addAll();
    new Al1996Vectors(catalogue).addAll();
    new AlVectors(catalogue).addAll();
    new CadVectors(catalogue).addAll();
    new FacilityVectors(catalogue).addAll();
    new DownlinkVectors(catalogue).addAll();
    new UplinkVectors(catalogue).addAll();
    new IsiVectors(catalogue).addAll();
    new LinkVectors(catalogue).addAll();
    new MmVectors(catalogue).addAll();
    new MleVectors(catalogue).addAll();
    new SdsVectors(catalogue).addAll();
    new TpiVectors(catalogue).addAll();
    new NoteVectors(catalogue).addAll();
    new AnnexEVectors(catalogue).addAll();
    return catalogue;
  }
}
