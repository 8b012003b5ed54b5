/**
 * JavaScript values as Java and other languages see them, through Truffle's interop messages. May
 * use the rest of {@code runtime}.
 */
@NullMarked
package org.ellipsisjs.runtime.export;

import org.jspecify.annotations.NullMarked;
