/**
 * Module records: loading, linking and evaluation. Text and compiled code come through {@code
 * Services}, so this uses only the runtime and the syntax tree's list of imports and exports.
 */
@NullMarked
package org.ellipsisjs.runtime.module;

import org.jspecify.annotations.NullMarked;
