package dev.lockstep.reference.internal.store;

import dev.lockstep.reference.node.Batch;
import dev.lockstep.reference.node.NodeState;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shows a store without letting it be changed.
 *
 * @param store the store to show
 */
public record StoreView(Store store) implements NodeState {
  @Override
  public Collection<String> queue() {
    return Collections.unmodifiableCollection(store.queue());
  }

  @Override
  public Set<Integer> buffer() {
    return Collections.unmodifiableSet(store.buffer().keySet());
  }

  @Override
  public Set<Integer> dag() {
    return store.dag().ids();
  }

  @Override
  public List<Batch> delivered() {
    return Collections.unmodifiableList(store.delivered());
  }

  @Override
  public Set<Integer> committed() {
    return Collections.unmodifiableSet(store.committed());
  }

  @Override
  public Map<Integer, Integer> witnesses() {
    return Collections.unmodifiableMap(store.witnesses());
  }

  @Override
  public Map<Integer, Boolean> fame() {
    return Collections.unmodifiableMap(store.fame());
  }

  @Override
  public Map<Integer, Set<Integer>> famous() {
    return Collections.unmodifiableMap(store.famous());
  }
}
