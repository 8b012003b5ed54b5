/** Knows how much of the thread's stack is left. It uses nothing else of the engine. */
@NullMarked
package org.ellipsisjs.stack;

import org.jspecify.annotations.NullMarked;
