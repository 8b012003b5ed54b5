/**
 * Suspending and resuming. A body suspends by unwinding, and resumes by running again from the top
 * while {@link org.ellipsisjs.nodes.coroutine.Steps} replay what had already happened. No other
 * node knows of this; all it asks of them is to have no effect between evaluating two children.
 */
@NullMarked
package org.ellipsisjs.nodes.coroutine;

import org.jspecify.annotations.NullMarked;
