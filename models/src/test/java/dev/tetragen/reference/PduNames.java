package dev.tetragen.reference;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.facility.SsPdu;
import tetra.isi.IsiPdu;

/** Names a PDU and those inside it, as in {@code IsiSetup:USetup:Invoke1}. */
final class PduNames {
  private static final ClassValue<Map<String, Method>> PARTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> parts = new LinkedHashMap<>();
          Arrays.stream(type.getRecordComponents())
              .forEach(part -> parts.put(part.getName(), part.getAccessor()));
          return parts;
        }
      };

  private PduNames() {}

  static String of(Object pdu) {
    List<Object> inside = new ArrayList<>();
    collect(pdu, inside);
    return inside.stream().map(each -> each.getClass().getSimpleName()).collect(joining(":"));
  }

  private static void collect(Object value, List<Object> pdus) {
    if (value instanceof SsPdu content) {
      pdus.add(
          content instanceof SsPdu.GenericReply reply
              ? reply.value()
              : content instanceof SsPdu.PrivateReply reply
                  ? reply.value()
                  : CallPdus.valueOf(content));
    } else if (value instanceof List<?> items) {
      items.forEach(item -> collect(item, pdus));
    } else if (value instanceof Record record) {
      if (value instanceof Uplink || value instanceof Downlink || value instanceof IsiPdu) {
        pdus.add(value);
      }
      PARTS
          .get(record.getClass())
          .keySet()
          .forEach(name -> collect(part(record, name).orElseThrow(), pdus));
    }
  }

  /** Returns a field of a PDU, if it has one of that name. */
  static Optional<Object> part(Object pdu, String name) {
    try {
      Method accessor = PARTS.get(pdu.getClass()).get(name);
      return accessor == null ? Optional.empty() : Optional.of(accessor.invoke(pdu));
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(name, failure);
    }
  }
}
