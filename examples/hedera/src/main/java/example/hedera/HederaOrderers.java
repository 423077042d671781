package example.hedera;

import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Setup;
import java.util.Set;

/** Lockstep finds this class on the class path, through {@code META-INF/services}. */
public final class HederaOrderers implements OrdererFactory {
  @Override
  public Set<String> protocolNames() {
    return Set.of("hedera");
  }

  @Override
  public Orderer create(Setup setup) {
    return new HederaOrderer(setup);
  }
}
