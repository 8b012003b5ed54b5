/** Regular expression objects and their matching, by TRegex or by a backtracking matcher. */
@NullMarked
package org.ellipsisjs.runtime.regexp;

import org.jspecify.annotations.NullMarked;
