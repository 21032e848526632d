package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
import java.util.Set;

/** Resolves the ports that a system names; {@code monitors} are the names of those instances. */
record Endpoints(Scope scope, Set<String> monitors) {
  SystemDef.Instance instance(SystemItemNode.Indexed name) {
    return new Instances(scope).require(name);
  }

  /** Resolves a port of a process. */
  SystemDef.Endpoint resolve(SystemItemNode.EndpointNode node) {
    return resolve(node, false);
  }

  SystemDef.Endpoint resolve(SystemItemNode.EndpointNode node, boolean ofMonitor) {
    FileScope file = scope.file();
    SystemDef.Instance instance = instance(node.instance());
    if (monitors.contains(instance.name()) != ofMonitor) {
      throw file.error(
          Code.WRONG_KIND,
          node.instance().name().position(),
          "'"
              + instance
              + (ofMonitor
                  ? "' is not a monitor"
                  : "' is a monitor, whose ports stand only after `watch ... with`"));
    }
    ProcessDef.PortDef port =
        file.pickMember(instance, instance.process().ports(), node.port(), "port");
    checkPeer(file, port, node.port(), node.peer().isPresent());
    int peer =
        node.peer()
            .map(
                index ->
                    Constants.integer(scope, index, 0, port.peers().getAsInt() - 1, "the peer"))
            .orElse(0);
    return new SystemDef.Endpoint(instance, port, peer);
  }

  static void checkPeer(FileScope file, ProcessDef.PortDef port, Name use, boolean peerGiven) {
    if (port.peers().isPresent() != peerGiven) {
      String complaint =
          peerGiven ? "has only one peer" : "has several peers: name one, as in " + use + "[0]";
      throw file.error(Code.PORT, use.position(), "port '" + use + "' " + complaint);
    }
  }
}
