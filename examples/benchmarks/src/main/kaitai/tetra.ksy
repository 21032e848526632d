# The benchmarks' PDUs for Kaitai Struct. As in the generated Java, closed enums are enums. Open ones stay numbers,
# since Kaitai's Java would make an unnamed value null. Kaitai has no substream that starts between octets, so it
# is spared the checks of lengths, of the order of elements and of left-over bits.
meta:
  id: tetra
  bit-endian: be
types:
  ss_pdu:
    seq:
      - {id: header, type: b11, valid: {any-of: [647, 453]}}
      - id: body
        type:
          switch-on: header.as<u2>
          cases: {647: inform, 453: define}
  downlink:
    seq:
      - {id: pdu_type, type: b5}
      - id: body
        type:
          switch-on: pdu_type.as<u1>
          cases: {2: d_connect, 6: d_release, 7: d_setup, 9: d_tx_ceased, 11: d_tx_granted}
  element:
    params:
      - {id: known, type: u2}
    seq:
      - {id: present, type: b1}
      - {id: id, type: b4, if: present}
      - {id: length, type: b11, valid: {min: 1}, if: present}
      - {id: facility, type: ss_pdu, if: present and id == 3 and (known & 8) != 0}
      - {id: owner, type: b8, if: present and id == 15}
      - id: bits
        type: b1
        repeat: expr
        repeat-expr: 'id == 15 ? length - 8 : length'
        if: present and (id != 3 or (known & 8) == 0)
  inform:
    seq:
      - {id: call_stage, type: b1, enum: call_stage}
      - {id: monitored_user, type: address}
      - {id: monitored_in_group, type: b2}
      - {id: other_user, type: address}
      - {id: call_reference, type: b14}
      - {id: monitoring_mni, type: mni}
      - {id: monitoring_ssi, type: b24}
      - {id: basic_service, type: basic_service}
      - {id: intrusion_allowed, type: b1}
      - {id: forced_release_allowed, type: b1}
      - {id: more, type: b1}
      - {id: elements, type: element(0), repeat: until, repeat-until: not _.present, if: more}
  define:
    seq:
      - {id: range_type, type: b4, valid: {min: 1}}
      - {id: groups, type: address, repeat: expr, repeat-expr: 'range_type == 15 ? 2 : range_type'}
      - {id: defined, type: b1}
      - {id: settings, type: settings, if: defined}
      - {id: more, type: b1}
      - {id: elements, type: element(0), repeat: until, repeat-until: not _.present, if: more}
  d_setup:
    seq:
      - {id: call_identifier, type: b14}
      - {id: call_timeout, type: b4}
      - {id: hook_signalling, type: b1}
      - {id: simplex_duplex, type: b1, enum: simplex_duplex}
      - {id: basic_service, type: basic_service}
      - {id: grant, type: b2, enum: grant}
      - {id: permission, type: b1, enum: permission}
      - {id: call_priority, type: b4, enum: priority}
      - {id: more, type: b1}
      - {id: has_notification, type: b1, if: more}
      - {id: notification, type: b6, if: more and has_notification}
      - {id: has_temporary_address, type: b1, if: more}
      - {id: temporary_address, type: b24, if: more and has_temporary_address}
      - {id: has_calling_party, type: b1, if: more}
      - {id: calling_party, type: address, if: more and has_calling_party}
      - {id: elements, type: element(0x804c), repeat: until, repeat-until: not _.present, if: more}
  d_connect:
    seq:
      - {id: call_identifier, type: b14}
      - {id: call_timeout, type: b4}
      - {id: hook_signalling, type: b1}
      - {id: simplex_duplex, type: b1, enum: simplex_duplex}
      - {id: grant, type: b2, enum: grant}
      - {id: permission, type: b1, enum: permission}
      - {id: call_owner, type: b1}
      - {id: more, type: b1}
      - {id: has_call_priority, type: b1, if: more}
      - {id: call_priority, type: b4, enum: priority, if: more and has_call_priority}
      - {id: has_basic_service, type: b1, if: more}
      - {id: basic_service, type: basic_service, if: more and has_basic_service}
      - {id: has_temporary_address, type: b1, if: more}
      - {id: temporary_address, type: b24, if: more and has_temporary_address}
      - {id: has_notification, type: b1, if: more}
      - {id: notification, type: b6, if: more and has_notification}
      - {id: elements, type: element(0x8008), repeat: until, repeat-until: not _.present, if: more}
  d_tx_granted:
    seq:
      - {id: call_identifier, type: b14}
      - {id: grant, type: b2, enum: grant}
      - {id: permission, type: b1, enum: permission}
      - {id: encrypted, type: b1}
      - {id: spare, type: b1}
      - {id: more, type: b1}
      - {id: has_notification, type: b1, if: more}
      - {id: notification, type: b6, if: more and has_notification}
      - {id: has_transmitting_party, type: b1, if: more}
      - {id: transmitting_party, type: address, if: more and has_transmitting_party}
      - {id: elements, type: element(0x804c), repeat: until, repeat-until: not _.present, if: more}
  d_tx_ceased:
    seq:
      - {id: call_identifier, type: b14}
      - {id: permission, type: b1, enum: permission}
      - {id: more, type: b1}
      - {id: has_notification, type: b1, if: more}
      - {id: notification, type: b6, if: more and has_notification}
      - {id: elements, type: element(0x8048), repeat: until, repeat-until: not _.present, if: more}
  d_release:
    seq:
      - {id: call_identifier, type: b14}
      - {id: cause, type: b5}
      - {id: more, type: b1}
      - {id: has_notification, type: b1, if: more}
      - {id: notification, type: b6, if: more and has_notification}
      - {id: elements, type: element(0x8008), repeat: until, repeat-until: not _.present, if: more}
  mni:
    seq:
      - {id: country_code, type: b10}
      - {id: network_code, type: b14}
  address:
    seq:
      - {id: tag, type: b2, valid: {max: 2}}
      - {id: sna, type: b8, if: tag == 0}
      - {id: ssi, type: b24, if: tag != 0}
      - {id: extension, type: mni, if: tag == 2}
  basic_service:
    seq:
      - {id: mode, type: b3, enum: mode}
      - {id: encrypted, type: b1}
      - {id: communication, type: b2, enum: communication}
      - {id: slots, type: b2, enum: slots, if: 'mode != mode::speech'}
      - {id: speech_service, type: b2, if: 'mode == mode::speech'}
  settings:
    seq:
      - {id: used_over_isi, type: b1}
      - {id: call_behaviour, type: b2}
      - {id: basic_service_type, type: b2}
      - {id: repetition_rate, type: b2, enum: rate}
enums:
  call_stage: {0: in_progress, 1: new_call}
  simplex_duplex: {0: simplex, 1: duplex}
  grant: {0: granted, 1: not_granted, 2: queued, 3: to_another_user}
  permission: {0: allowed, 1: not_allowed}
  mode: {0: speech, 1: unprotected, 2: low1, 3: low4, 4: low8, 5: high1, 6: high4, 7: high8}
  communication: {0: point_to_point, 1: multipoint, 2: acknowledged, 3: broadcast}
  slots: {0: one, 1: two, 2: three, 3: four}
  rate: {0: any, 1: low, 2: normal, 3: high}
  priority: {0: p0, 1: p1, 2: p2, 3: p3, 4: p4, 5: p5, 6: p6, 7: p7,
    8: p8, 9: p9, 10: p10, 11: p11, 12: p12, 13: p13, 14: p14, 15: p15}
