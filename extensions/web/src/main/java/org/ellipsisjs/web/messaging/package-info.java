/**
 * The ports that carry messages. Only serialised values and shared blocks cross from one thread to
 * another.
 */
@NullMarked
package org.ellipsisjs.web.messaging;

import org.jspecify.annotations.NullMarked;
