/**
 * Dates, times and durations with no calendar but ISO's and no zone. The specification's records
 * are those of {@code java.time}: an exact time is an {@code Instant}, and a time duration a {@code
 * Duration}. May use the runtime.
 */
@NullMarked
package org.ellipsisjs.temporal.iso;

import org.jspecify.annotations.NullMarked;
