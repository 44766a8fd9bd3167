/** Values as text that stays text, the same in every locale. */
@NullMarked
package org.jumpsweep.text;

import org.jspecify.annotations.NullMarked;
