/** What the report says of the comparisons. */
@NullMarked
package org.jumpsweep.report.comparison;

import org.jspecify.annotations.NullMarked;
