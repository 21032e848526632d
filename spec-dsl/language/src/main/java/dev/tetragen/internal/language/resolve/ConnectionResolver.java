package dev.tetragen.internal.language.resolve;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Overtaking;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves a {@code connect} to a channel for each direction in which something is sent. */
record ConnectionResolver(
    Endpoints endpoints, UniqueNames connected, SystemItemNode.ConnectNode node) {
  private static final int DEFAULT_CAPACITY = 2;
  private static final int MAX_COUNT = 1000;

  List<SystemDef.Channel> resolve() {
    List<SystemDef.Endpoint> ends =
        Abandoned.all(List.of(node.left(), node.right()), endpoints::resolve);
    int capacity = count(node.capacity(), 1, "the capacity").orElse(DEFAULT_CAPACITY);
    int duplicates =
        trait("duplicating").map(given -> count(given.limit(), 0, "the limit").orElse(1)).orElse(0);
    if (ends.get(0).equals(ends.get(1))) {
      throw file().error(Code.PORT, node.position(), "a port cannot be connected to itself");
    }
    if (has("blocking")
        && ends.stream().anyMatch(end -> end.instance().process().block().isPresent())) {
      throw file()
          .error(
              Code.PORT,
              node.position(),
              "a block cannot wait within a run, so its connections cannot be `blocking`");
    }
    ends.forEach(end -> connected.require(end + " is already connected", node.position()));
    List<SystemDef.Channel> channels = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      SystemDef.Endpoint from = ends.get(side);
      SystemDef.Endpoint to = ends.get(1 - side);
      List<StructDef> messages = carried(from, to);
      Overtaking overtaking =
          trait("overtaking").map(given -> overtaking(given, messages)).orElse(Overtaking.NONE);
      if (!messages.isEmpty()) {
        channels.add(
            new SystemDef.Channel(
                node.position(),
                from,
                to,
                capacity,
                has("lossy"),
                has("blocking"),
                duplicates,
                overtaking,
                messages.stream()
                    .filter(each -> has("reporting") && hasFailureRule(from, each))
                    .toList(),
                SystemDef.Channel.Role.CONNECTION));
      }
    }
    trait("overtaking")
        .flatMap(SystemItemNode.TraitNode::function)
        .ifPresent(function -> requireUse(function, channels));
    return channels;
  }

  private FileScope file() {
    return endpoints.scope().file();
  }

  private Optional<Integer> count(Optional<ExprNode> given, int least, String subject) {
    return given.map(
        number -> Constants.integer(endpoints.scope(), number, least, MAX_COUNT, subject));
  }

  private boolean has(String keyword) {
    return node.traits().stream().anyMatch(each -> each.keyword().text().equals(keyword));
  }

  /** For an option with an argument, of which two could disagree. */
  private Optional<SystemItemNode.TraitNode> trait(String keyword) {
    List<SystemItemNode.TraitNode> given =
        node.traits().stream().filter(each -> each.keyword().text().equals(keyword)).toList();
    if (given.size() > 1) {
      throw file()
          .error(
              Code.ARGUMENTS,
              given.get(1).keyword().position(),
              "`" + keyword + "` is given twice");
    }
    return given.stream().findFirst();
  }

  private List<StructDef> carried(SystemDef.Endpoint from, SystemDef.Endpoint to) {
    String refused =
        from.port().outputs().stream()
            .filter(
                each ->
                    !to.port().inputs().contains(each)
                        && !from.port().optionalOutputs().contains(each))
            .map(StructDef::toString)
            .collect(joining(", "));
    if (!refused.isEmpty()) {
      throw file()
          .error(
              Code.PORT,
              node.position(),
              from + " sends " + refused + ", which " + to + " does not take");
    }
    return from.port().outputs().stream().filter(to.port().inputs()::contains).toList();
  }

  private static boolean hasFailureRule(SystemDef.Endpoint from, StructDef message) {
    return from
        .instance()
        .process()
        .rulesFor(new Input.Failure(message), Optional.of(from.port().name()))
        .stream()
        .anyMatch(rule -> rule.listensTo(from.peer()));
  }

  private Overtaking overtaking(SystemItemNode.TraitNode trait, List<StructDef> messages) {
    if (trait.function().isEmpty()) {
      return Overtaking.ANY;
    }
    Name name = trait.function().get();
    if (!(file().require(name, Wanted.FUNCTION) instanceof Definition.OfFunction function
        && function.parameters().size() == 1
        && function.formula().type().orElseThrow() instanceof Type.Int)) {
      throw file()
          .error(
              Code.WRONG_KIND,
              name.position(),
              "`overtaking by` needs a function from one message to a number, and '"
                  + name
                  + "' is none");
    }
    Type parameter = function.parameters().get(0).type();
    Map<StructDef, Expr> priorities = new LinkedHashMap<>();
    for (StructDef type : messages) {
      Expr message = new Expr.Ref(Expr.Scope.LOCAL, "message", type);
      Optional<Expr> argument =
          parameter instanceof UnionDef family
              ? Coercion.inject(message, family)
              : Optional.of(message).filter(any -> parameter.equals(type));
      argument.ifPresent(given -> priorities.put(type, priority(name, function, given)));
    }
    return new Overtaking(false, Optional.of(name.text()), priorities);
  }

  private Expr priority(Name name, Definition.OfFunction function, Expr message) {
    Expr priority =
        new Substitution(Map.of(function.parameters().get(0).name(), message))
            .of(function.formula().body());
    if (priority.canFault() || !Presence.needs(priority).equals(Expr.Literal.TRUE)) {
      throw file()
          .error(
              Code.UNSAFE_CONDITION,
              name.position(),
              "the result of '"
                  + name
                  + "' may be absent or not fit, and a queue needs a number for every message");
    }
    return priority;
  }

  private void requireUse(Name function, List<SystemDef.Channel> channels) {
    if (channels.stream().noneMatch(each -> each.overtaking().isPossible())) {
      throw file()
          .error(
              Code.TYPE_MISMATCH,
              function.position(),
              "'" + function + "' takes none of the messages of this connection");
    }
  }
}
