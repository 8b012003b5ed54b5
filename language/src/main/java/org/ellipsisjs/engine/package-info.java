/** The Truffle language: it wires all the other packages together, and is not public API. */
@NullMarked
package org.ellipsisjs.engine;

import org.jspecify.annotations.NullMarked;
