/** What a figure shows, and how it is drawn, and its SVG and CSV. */
@NullMarked
package org.jumpsweep.report.figure;

import org.jspecify.annotations.NullMarked;
