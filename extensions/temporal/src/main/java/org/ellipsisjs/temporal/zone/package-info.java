/**
 * Time zones: offsets, transitions and the exact times of a wall-clock time. May use calendar, text
 * and {@code iso}.
 */
@NullMarked
package org.ellipsisjs.temporal.zone;

import org.jspecify.annotations.NullMarked;
