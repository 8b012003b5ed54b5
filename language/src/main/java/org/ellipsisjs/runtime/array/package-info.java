/** Views of array-likes: iterators, and the slices that spreading reads. */
@NullMarked
package org.ellipsisjs.runtime.array;

import org.jspecify.annotations.NullMarked;
