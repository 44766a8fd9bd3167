/** The tables' columns, and Parquet files read and written without Spark. */
@NullMarked
package org.jumpsweep.store.parquet;

import org.jspecify.annotations.NullMarked;
