package org.jumpsweep.testing;

/** How a command ended. */
public record Printed(int code, String out, String err) {}
