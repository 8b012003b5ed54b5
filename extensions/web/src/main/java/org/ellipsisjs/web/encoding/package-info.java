/**
 * The codecs of https://encoding.spec.whatwg.org/. Only {@link EncodingBinding} needs a context.
 */
@NullMarked
package org.ellipsisjs.web.encoding;

import org.jspecify.annotations.NullMarked;
