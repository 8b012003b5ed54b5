/** https://webassembly.github.io/spec/js-api/ on Chicory. May use the core. */
@NullMarked
package org.ellipsisjs.wasm;

import org.jspecify.annotations.NullMarked;
