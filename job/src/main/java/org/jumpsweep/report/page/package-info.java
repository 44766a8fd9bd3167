/** The HTML page and its parts. */
@NullMarked
package org.jumpsweep.report.page;

import org.jspecify.annotations.NullMarked;
