/**
 * What an extension implements and uses. It is for Ellipsis's own modules, and may change in any
 * release. May use the runtime.
 */
@NullMarked
package org.ellipsisjs.spi;

import org.jspecify.annotations.NullMarked;
