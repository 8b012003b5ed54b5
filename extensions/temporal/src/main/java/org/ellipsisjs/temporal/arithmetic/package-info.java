/**
 * Sums, differences and rounding that depend on where they start, since months and a zone's days
 * differ in length. May use calendar, zone and {@code iso}.
 */
@NullMarked
package org.ellipsisjs.temporal.arithmetic;

import org.jspecify.annotations.NullMarked;
