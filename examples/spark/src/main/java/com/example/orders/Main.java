package com.example.orders;

import static org.apache.spark.sql.functions.col;

import java.nio.file.Path;
import java.time.Duration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.ellipsisjs.spark.SparkScript;

/** Taxes and cleans a few orders with JavaScript, on a Spark within this JVM. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .getOrCreate();
    Dataset<Row> orders =
        spark
            .read()
            .option("header", true)
            .schema("id BIGINT, country STRING, price DECIMAL(9, 2), email STRING")
            .csv("orders.csv");
    orders.createOrReplaceTempView("orders");

    SparkScript rules =
        SparkScript.fromFolder(Path.of("rules"), "orders.js")
            .configure(script -> script.timeLimit(Duration.ofSeconds(10)));

    rules.register(spark, "tax", "tax", "DECIMAL(9, 2)");
    spark.sql("SELECT id, tax(country, price) FROM orders").show();

    Dataset<Row> cleaned = rules.keepErrors().map(orders, "clean", "id BIGINT, email STRING");
    for (Row bad :
        cleaned.where("_error IS NOT NULL").select("_input.id", "_error").collectAsList()) {
      System.out.println("Order " + bad.get(0) + ": " + bad.get(1) + "\n");
    }

    cleaned
        .where("_error IS NULL")
        .agg(rules.call("domains", "ARRAY<STRING>", col("email")))
        .show(false);
    spark.stop();
  }
}
