/**
 * The calendars of https://tc39.es/proposal-intl-era-monthcode/ for Temporal, and the primary names
 * of time zones. They are arithmetic of our own, since ICU's fails long before the ends of
 * Temporal's range. May use Temporal and ICU.
 */
@NullMarked
package org.ellipsisjs.intl.calendar;

import org.jspecify.annotations.NullMarked;
