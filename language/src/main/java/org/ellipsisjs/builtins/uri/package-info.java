/** The global functions that percent-encode and decode text. */
@NullMarked
package org.ellipsisjs.builtins.uri;

import org.jspecify.annotations.NullMarked;
