package dev.lockstep.conformance.internal.search;

/** One fresh orderer or node. */
interface Instance {
  /** Makes one call of an {@link Order}, and says whether the order can go on. */
  boolean call(int id);

  void close();
}
