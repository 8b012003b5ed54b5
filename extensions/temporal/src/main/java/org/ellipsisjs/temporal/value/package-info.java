/**
 * Temporal's objects. Each checks its range when it is made, and has its realm's prototype unless a
 * constructor's {@code new.target} says otherwise. May use arithmetic and all that it may.
 */
@NullMarked
package org.ellipsisjs.temporal.value;

import org.jspecify.annotations.NullMarked;
