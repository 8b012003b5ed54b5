/**
 * Language tags, their negotiation, and {@code Intl.Locale}. May use {@code service} and Temporal.
 */
@NullMarked
package org.ellipsisjs.intl.locale;

import org.jspecify.annotations.NullMarked;
