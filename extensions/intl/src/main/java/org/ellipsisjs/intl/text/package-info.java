/** Order, case, boundaries, lists and names. May use {@code locale} and {@code service}. */
@NullMarked
package org.ellipsisjs.intl.text;

import org.jspecify.annotations.NullMarked;
