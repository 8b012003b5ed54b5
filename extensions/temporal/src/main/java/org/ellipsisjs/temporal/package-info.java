/**
 * https://tc39.es/proposal-temporal/ with the ISO calendar; Intl brings the others. May use the
 * core.
 */
@NullMarked
package org.ellipsisjs.temporal;

import org.jspecify.annotations.NullMarked;
