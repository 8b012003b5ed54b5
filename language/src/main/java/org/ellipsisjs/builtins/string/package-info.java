/**
 * String, its prototype and its iterator. ICU supplies Unicode data, so none comes from the JDK.
 */
@NullMarked
package org.ellipsisjs.builtins.string;

import org.jspecify.annotations.NullMarked;
