package dev.tetragen.conformance.codec;

import java.util.List;

/** Names that Java, its libraries or the generated code already use. */
final class AwkwardNames {
  static final List<String> ALL =
      List.of(
          """
          class int long new this super null switch default package import enum record sealed permits
          var yield static final void assert goto const interface native
          Object String Integer Long Math Override Record Enum Class System Boolean Comparable
          IllegalArgumentException SuppressWarnings Exception Deprecated
          List Optional OptionalInt OptionalLong Objects BigInteger Arrays Map
          Bits BitReader BitWriter Checks DecodeException Encodable Items Message Run UnknownElement
          Builder Unknown Known UnknownMember ROWS ROWS2 VALUES T BY_CODE ByCode everyValue known saved bitOffset
          builder build toBuilder encode decode read write bitLength unknownElements of code name values
          valueOf ordinal isDefined equals hashCode toString getClass clone wait notify finalize
          in out buffer position value bits length at word word2 items item count content outer id index
          refused field other that size get java dev lang util tetragen runtime gen
          Value VALUE Item ITEM a A a_ A_ aB AB a_b A_B Ab class_ Class_ ssi SSI Ssi Con Nul
          optional spare type pdu element family choice open when state spec most sized counted
          """
              .strip()
              .split("\\s+"));

  private AwkwardNames() {}
}
