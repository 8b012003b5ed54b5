/**
 * Primitive values and property keys. A JavaScript value is an {@code Integer}, a {@code Double}, a
 * {@code Boolean}, a UTF-16 {@code TruffleString}, one of the classes here, or a {@code JsObject}.
 */
@NullMarked
package org.ellipsisjs.runtime.value;

import org.jspecify.annotations.NullMarked;
