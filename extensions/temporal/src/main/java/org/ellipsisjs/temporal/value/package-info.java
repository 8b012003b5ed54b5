/**
 * Temporal's objects. Each checks its range when it is made, and has its realm's prototype unless a
 * constructor's {@code new.target} says otherwise. May use calendar, zone, text and {@code iso}.
 */
@NullMarked
package org.ellipsisjs.temporal.value;

import org.jspecify.annotations.NullMarked;
