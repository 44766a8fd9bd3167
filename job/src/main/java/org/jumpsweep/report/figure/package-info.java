/** What a figure shows, and its SVG and CSV. */
@NullMarked
package org.jumpsweep.report.figure;

import org.jspecify.annotations.NullMarked;
