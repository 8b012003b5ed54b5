/** The Math object. */
@NullMarked
package org.ellipsisjs.builtins.math;

import org.jspecify.annotations.NullMarked;
