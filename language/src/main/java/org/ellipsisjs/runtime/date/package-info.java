/** Date objects, and the calendar arithmetic on their time values. */
@NullMarked
package org.ellipsisjs.runtime.date;

import org.jspecify.annotations.NullMarked;
