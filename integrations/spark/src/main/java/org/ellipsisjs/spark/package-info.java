/**
 * Runs JavaScript in Apache Spark: {@link org.ellipsisjs.spark.SparkScript} from Java or Scala, and
 * {@link org.ellipsisjs.spark.EllipsisExtensions} by configuration.
 */
@NullMarked
package org.ellipsisjs.spark;

import org.jspecify.annotations.NullMarked;
