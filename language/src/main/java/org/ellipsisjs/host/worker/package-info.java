/**
 * Workers, each an inner context on a thread of its own, and the ports that carry messages between
 * them. Only serialised values and shared blocks cross from one thread to another.
 */
@NullMarked
package org.ellipsisjs.host.worker;

import org.jspecify.annotations.NullMarked;
