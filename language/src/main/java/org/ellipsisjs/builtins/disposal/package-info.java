/** DisposableStack and AsyncDisposableStack. */
@NullMarked
package org.ellipsisjs.builtins.disposal;

import org.jspecify.annotations.NullMarked;
