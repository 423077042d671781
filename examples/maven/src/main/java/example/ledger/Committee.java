package example.ledger;

import java.util.function.IntUnaryOperator;

/**
 * The validators, 0 to {@code size - 1}.
 *
 * @param faults how many may be Byzantine
 * @param beacon elects the validator that leads each wave, counted from 1
 */
public record Committee(int size, int faults, IntUnaryOperator beacon) {
  int quorum() {
    return size - faults;
  }
}
