/** {@code DateTimeFormat}. May use {@code locale}, {@code service} and Temporal. */
@NullMarked
package org.ellipsisjs.intl.date;

import org.jspecify.annotations.NullMarked;
