package org.jumpsweep.kernel;

/**
 * What became of the largest species in the iterations that began with it at one size. Among
 * equally large species one is followed, chosen before the iteration.
 *
 * @param size the species' size y before the iteration
 * @param event how the offspring was made
 * @param iterations how many such iterations there were
 * @param up in how many that species grew
 * @param down in how many it shrank
 */
public record Transition(int size, Event event, long iterations, long up, long down) {}
