/** Reads the strings of RFC 9557 and ISO 8601, and prints durations. May use {@code iso}. */
@NullMarked
package org.ellipsisjs.temporal.text;

import org.jspecify.annotations.NullMarked;
