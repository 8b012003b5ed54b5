/**
 * One site's caches for objects from Java and other languages. May use {@code runtime} and the
 * other nodes.
 */
@NullMarked
package org.ellipsisjs.nodes.foreign;

import org.jspecify.annotations.NullMarked;
