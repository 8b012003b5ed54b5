/** Function bodies that suspend, and the generators and async functions that drive them. */
@NullMarked
package org.ellipsisjs.runtime.coroutine;

import org.jspecify.annotations.NullMarked;
