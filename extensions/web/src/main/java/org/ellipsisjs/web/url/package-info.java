/**
 * The URL parser of https://url.spec.whatwg.org/. Only {@link UrlBinding} needs a context; the rest
 * uses the JDK and ICU alone.
 */
@NullMarked
package org.ellipsisjs.web.url;

import org.jspecify.annotations.NullMarked;
