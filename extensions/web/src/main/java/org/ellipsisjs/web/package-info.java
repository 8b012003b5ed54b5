/**
 * The web's APIs: URLs, encodings, events, streams, messages and {@code fetch}. May use the core.
 */
@NullMarked
package org.ellipsisjs.web;

import org.jspecify.annotations.NullMarked;
