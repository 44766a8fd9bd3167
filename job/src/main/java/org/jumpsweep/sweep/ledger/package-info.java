/** A config set against a folder: what is stored, and what is missing. */
@NullMarked
package org.jumpsweep.sweep.ledger;

import org.jspecify.annotations.NullMarked;
