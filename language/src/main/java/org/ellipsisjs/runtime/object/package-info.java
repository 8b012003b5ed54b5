/** Objects, their named properties and their elements, on a {@link Shape} of our own. */
@NullMarked
package org.ellipsisjs.runtime.object;

import org.jspecify.annotations.NullMarked;
