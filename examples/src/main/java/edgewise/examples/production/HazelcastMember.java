package edgewise.examples.production;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.core.Hazelcast;
import java.util.List;

/**
 * A member of the cluster that {@link HazelcastRun} uses. It has no code of its own for Edgewise:
 * it only needs the objective's classes and Edgewise's on its class path.
 */
public final class HazelcastMember {
  static final String CLUSTER = "edgewise-example";

  // A member runs whatever task it is sent, so this one cannot be reached from another machine.
  private static final String HOST = "127.0.0.1";

  private HazelcastMember() {}

  /** Takes this member's port, followed by the ports of the others. */
  public static void main(String[] ports) {
    Config config = new Config().setClusterName(CLUSTER);
    config.setProperty("hazelcast.phone.home.enabled", "false");
    config.setProperty("hazelcast.socket.bind.any", "false");
    config.setProperty("hazelcast.wait.seconds.before.join", "0");
    NetworkConfig network = config.getNetworkConfig();
    network.setPort(Integer.parseInt(ports[0])).setPortAutoIncrement(false);
    network.getInterfaces().setEnabled(true).addInterface(HOST);
    JoinConfig join = network.getJoin();
    join.getMulticastConfig().setEnabled(false);
    join.getAutoDetectionConfig().setEnabled(false);
    join.getTcpIpConfig().setEnabled(true).setMembers(addresses(List.of(ports)));
    Hazelcast.newHazelcastInstance(config);
    System.out.println("ready");
  }

  static List<String> addresses(List<String> ports) {
    return ports.stream().map(port -> HOST + ":" + port).toList();
  }
}
