/**
 * Node's built-in modules, {@code process} and {@code Buffer}. May use the core and {@code web}.
 */
@NullMarked
package org.ellipsisjs.node;

import org.jspecify.annotations.NullMarked;
