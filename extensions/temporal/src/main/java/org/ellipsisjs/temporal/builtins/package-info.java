/**
 * The constructors, methods and getters of Temporal. Where several kinds of value have the same
 * member, one Java method is all of them. May use every other package of the module.
 */
@NullMarked
package org.ellipsisjs.temporal.builtins;

import org.jspecify.annotations.NullMarked;
