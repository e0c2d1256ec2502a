package edgewise.examples.production;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.core.HazelcastInstance;
import edgewise.Edgewise;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import java.util.List;

/**
 * Evaluates a Java objective on a cluster of {@link HazelcastMember}s. If a member dies, its
 * evaluations are made again on the others, and the result is the same.
 */
public final class HazelcastRun {
  static final Options OPTIONS = Options.builder().workers(4).stepTolerance(1e-5).build();

  private static final long CONNECT_MILLIS = 30_000;

  private HazelcastRun() {}

  /** Takes the members' ports. */
  public static void main(String[] ports) {
    Result result = solve(Reactor.problem(), List.of(ports));
    System.out.println("yield " + result.objective() + " at " + result.x());
  }

  static Result solve(Problem problem, List<String> ports) {
    ClientConfig config = new ClientConfig().setClusterName(HazelcastMember.CLUSTER);
    config.getNetworkConfig().setAddresses(HazelcastMember.addresses(ports));
    config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
    config
        .getConnectionStrategyConfig()
        .getConnectionRetryConfig()
        .setClusterConnectTimeoutMillis(CONNECT_MILLIS);
    HazelcastInstance client = HazelcastClient.newHazelcastClient(config);
    try {
      return Edgewise.solve(
          problem, OPTIONS.toBuilder().executor(client.getExecutorService("objective")).build());
    } finally {
      client.shutdown();
    }
  }
}
