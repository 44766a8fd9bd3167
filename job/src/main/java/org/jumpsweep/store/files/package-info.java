/** File operations below one root, on any Hadoop file system. */
@NullMarked
package org.jumpsweep.store.files;

import org.jspecify.annotations.NullMarked;
