package dev.tetragen.internal.generator.wireshark;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.Resources;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a model into one Lua file, which dissects every type that has an encoding. */
public final class WiresharkBackend {

  public static final String FILE = "tetragen.lua";

  private WiresharkBackend() {}

  /** {@code top} is the type that a packet holds, until a preference says otherwise. */
  public static Map<String, String> generate(Model model, Optional<NamedType> top) {
    return generate(model, top, "");
  }

  /** {@code extension} is Lua for the file's end, which may add to {@code carriers}. */
  public static Map<String, String> generate(
      Model model, Optional<NamedType> top, String extension) {
    List<NamedType> types = typesOf(model, top);
    LuaExpressions expressions = new LuaExpressions();
    LuaTypeTables tables = new LuaTypeTables(new FilterNames(types), expressions);

    StringBuilder lua = new StringBuilder("-- " + OutputFolder.MARK + ". Do not edit.\n");
    for (String part : List.of("values", "text", "cursor", "reader", "fields")) {
      lua.append('\n').append(resource(part));
    }
    types.forEach(type -> lua.append('\n').append(tables.define(type)));
    lua.append('\n').append(expressions.parts());
    lua.append("local default_type = ")
        .append(Lua.string(top.map(type -> type.name().toString()).orElse("")))
        .append("\n\n")
        .append(resource("protocol"))
        .append(extension);
    return Map.of(FILE, lua.toString());
  }

  private static String resource(String name) {
    return Resources.text(WiresharkBackend.class, name + ".lua");
  }

  /** Returns the types in the order of the Lua: enums and alternatives come before their users. */
  private static List<NamedType> typesOf(Model model, Optional<NamedType> top) {
    Set<NamedType> found = new LinkedHashSet<>();
    model.types().forEach(type -> collect(type, found));
    top.ifPresent(type -> collect(type, found));
    return found.stream()
        .sorted(
            Comparator.comparing((NamedType type) -> !(type instanceof EnumDef))
                .thenComparing(type -> !(type instanceof StructDef))
                .thenComparing(type -> type.name().toString()))
        .toList();
  }

  private static void collect(Type type, Set<NamedType> found) {
    if (type.present() instanceof Type.Container list) {
      collect(list.item(), found);
    } else if (type.present() instanceof NamedType named
        && hasEncoding(named)
        && found.add(named)) {
      if (named instanceof UnionDef union) {
        union.variants().forEach(variant -> collect(variant.type(), found));
      } else if (named instanceof StructDef struct) {
        FilterNames.fieldsOnTheWire(struct).forEach(field -> collect(field.type(), found));
      }
    }
  }

  public static boolean hasEncoding(NamedType type) {
    return !(type instanceof StructDef struct && struct.kind() == StructDef.Kind.SIGNAL);
  }
}
