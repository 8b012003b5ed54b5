/** Reflect and the Proxy constructor. */
@NullMarked
package org.ellipsisjs.builtins.reflect;

import org.jspecify.annotations.NullMarked;
