/** {@code NumberFormat} and {@code PluralRules}. May use {@code locale} and {@code service}. */
@NullMarked
package org.ellipsisjs.intl.number;

import org.jspecify.annotations.NullMarked;
