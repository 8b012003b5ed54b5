/**
 * {@code Array}, and the methods of typed arrays that take the same steps. Each method is one node,
 * written on the array-like nodes, with its guarded fast paths beside it. May use {@code nodes} and
 * {@code runtime}.
 */
@NullMarked
package org.ellipsisjs.builtins.array;

import org.jspecify.annotations.NullMarked;
