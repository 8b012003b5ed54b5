/**
 * {@code DurationFormat} and {@code RelativeTimeFormat}. May use {@code number}, {@code text}, what
 * those use, and Temporal.
 */
@NullMarked
package org.ellipsisjs.intl.duration;

import org.jspecify.annotations.NullMarked;
