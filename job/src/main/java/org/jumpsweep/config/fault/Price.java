package org.jumpsweep.config.fault;

/**
 * What the reader's work costs, in steps like one addition in an expression. Each limit alone
 * leaves room for products, such as a long expression on a million cells, that would take hours.
 * Steps, unlike a clock, refuse alike on every machine. A stored config must stay readable, so no
 * price may rise.
 */
public enum Price {
  STEP(1),
  /** Of a word, a seed that is listed, or a cell that its algorithm checks. */
  ENTRY(20),
  RUN_SET(30),
  DECIMAL(40),
  CONGRUENCE(50),
  /** Of an expression that is parsed. */
  CHARACTER(100),
  FAULT(100),
  RULE(100),
  REQUEST(200),
  /** An algorithm's label takes some 400 bytes, so this is what keeps them all in a small heap. */
  LABEL(1000);

  final int steps;

  Price(int steps) {
    this.steps = steps;
  }
}
