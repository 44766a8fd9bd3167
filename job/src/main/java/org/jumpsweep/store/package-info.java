/** The results folder: schemas, manifest, lease and publishing. See docs/format.md. */
@NullMarked
package org.jumpsweep.store;

import org.jspecify.annotations.NullMarked;
