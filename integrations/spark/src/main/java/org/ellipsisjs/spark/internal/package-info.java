/** What stands behind the API. It may change in any release. */
@NullMarked
package org.ellipsisjs.spark.internal;

import org.jspecify.annotations.NullMarked;
