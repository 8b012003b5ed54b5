/** Promise and its prototype. */
@NullMarked
package org.ellipsisjs.builtins.promise;

import org.jspecify.annotations.NullMarked;
