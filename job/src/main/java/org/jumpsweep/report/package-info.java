/** What a person reads: findings, figures and the HTML page. */
@NullMarked
package org.jumpsweep.report;

import org.jspecify.annotations.NullMarked;
