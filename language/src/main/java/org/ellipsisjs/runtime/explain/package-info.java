/** What {@code --explain} has recorded in one context, and its reports. Uses only the runtime. */
@NullMarked
package org.ellipsisjs.runtime.explain;

import org.jspecify.annotations.NullMarked;
