package org.jumpsweep.config;

import java.io.Serializable;

/**
 * How a cell got its values. A rule is the canonical text of an expression over the earlier axes,
 * such as {@code ceil(4*ln(n))}, or else the value as a plain number.
 */
public record Rules(String k, String mu, String chi, String pC) implements Serializable {}
