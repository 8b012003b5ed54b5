/**
 * What Temporal does with any calendar: fields, month codes and arithmetic. The calendars other
 * than ISO's come from Intl. May use {@code iso}.
 */
@NullMarked
package org.ellipsisjs.temporal.calendar;

import org.jspecify.annotations.NullMarked;
