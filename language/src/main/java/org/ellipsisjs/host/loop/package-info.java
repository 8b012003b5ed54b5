/** The event loop as the host library uses it: timers, jobs and work on other threads. */
@NullMarked
package org.ellipsisjs.host.loop;

import org.jspecify.annotations.NullMarked;
