/**
 * What every context has around the language: the console, timers, the event loop and modules. All
 * else is an {@code Extension}.
 */
@NullMarked
package org.ellipsisjs.host;

import org.jspecify.annotations.NullMarked;
