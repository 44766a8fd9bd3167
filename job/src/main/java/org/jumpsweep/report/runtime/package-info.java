/** The report's sections and tables on runtimes. */
@NullMarked
package org.jumpsweep.report.runtime;

import org.jspecify.annotations.NullMarked;
