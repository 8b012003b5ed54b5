/**
 * Turns source text into a syntax tree with its scopes, and reports early errors. Uses the JDK and
 * ICU's Unicode data; knows nothing of Truffle or of the rest of the engine.
 */
@NullMarked
package org.ellipsisjs.syntax;

import org.jspecify.annotations.NullMarked;
