/**
 * Writes TypeScript's declarations for what a {@code Script} can reach. A Java type has up to four
 * forms: a script receives or gives it, as a copy or by reference.
 */
@NullMarked
package org.ellipsisjs.typescript.declarations;

import org.jspecify.annotations.NullMarked;
