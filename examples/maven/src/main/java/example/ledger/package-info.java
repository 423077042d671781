/** A small DAG-Rider validator with its own types, numbering and hashes. It knows no Lockstep. */
package example.ledger;
