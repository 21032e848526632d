package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;

/** Resolves the ports that a system names. */
record Endpoints(Scope scope) {
  SystemDef.Instance instance(Name name) {
    return scope
        .instance(name)
        .orElseThrow(() -> scope.file().unknown("unknown instance", name, scope.names()));
  }

  SystemDef.Endpoint resolve(SystemItemNode.EndpointNode node) {
    FileScope file = scope.file();
    SystemDef.Instance instance = instance(node.instance());
    ProcessDef.PortDef port =
        file.pickMember(
            instance, instance.process().ports(), ProcessDef.PortDef::name, node.port(), "port");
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
