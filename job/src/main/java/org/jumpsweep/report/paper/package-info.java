/** Tables and figures in LaTeX. */
@NullMarked
package org.jumpsweep.report.paper;

import org.jspecify.annotations.NullMarked;
