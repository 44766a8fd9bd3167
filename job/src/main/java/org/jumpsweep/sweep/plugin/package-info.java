/** Who made a folder's runs, and whether a plug-in goes on evaluating. */
@NullMarked
package org.jumpsweep.sweep.plugin;

import org.jspecify.annotations.NullMarked;
