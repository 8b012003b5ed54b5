/** Reading, writing and defining properties, with inline caches on shapes. */
@NullMarked
package org.ellipsisjs.nodes.property;

import org.jspecify.annotations.NullMarked;
