/** The specification's abstract operations, as general paths that any layer may call. */
@NullMarked
package org.ellipsisjs.runtime.operation;

import org.jspecify.annotations.NullMarked;
