/** Promises, their reactions and their jobs. It may use the rest of the runtime. */
@NullMarked
package org.ellipsisjs.runtime.promise;

import org.jspecify.annotations.NullMarked;
