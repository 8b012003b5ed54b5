/** Map, Set, their weak forms, WeakRef and FinalizationRegistry. */
@NullMarked
package org.ellipsisjs.builtins.collection;

import org.jspecify.annotations.NullMarked;
