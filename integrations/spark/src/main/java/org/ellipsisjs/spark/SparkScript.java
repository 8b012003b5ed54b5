package org.ellipsisjs.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.ellipsisjs.ScriptBuilder;
import org.ellipsisjs.spark.internal.Bundle;
import org.ellipsisjs.spark.internal.Definition;
import org.ellipsisjs.spark.internal.Folders;
import org.ellipsisjs.spark.internal.Option;
import org.ellipsisjs.spark.internal.RowOperations;
import org.ellipsisjs.spark.internal.Setting;

/**
 * JavaScript that runs in Spark's tasks.
 *
 * <pre>{@code
 * SparkScript rules = SparkScript.fromFolder(Path.of("rules"), "score.js");
 * rules.register(spark, "score", "score", "DOUBLE");
 * spark.sql("SELECT id, score(country, amount) FROM orders").show();
 * }</pre>
 *
 * <p>The files are read at once, on the driver, and travel with each job that uses them. It is
 * immutable: an option gives a new one. Types and schemas are written as in SQL. A method that
 * names an export loads the script on the driver, and throws if that fails or there is no such
 * export.
 */
public final class SparkScript {
  /** Limits or grants. It is serialised, and runs wherever the script is loaded. */
  @FunctionalInterface
  public interface Configurer extends Consumer<ScriptBuilder>, Serializable {}

  private final Definition definition;

  private SparkScript(Definition definition) {
    this.definition = definition;
  }

  private static SparkScript of(Bundle bundle) {
    return new SparkScript(new Definition(bundle, List.of(), Set.of()));
  }

  /** A script that imports nothing. Its name is {@code script.js}. */
  public static SparkScript fromText(String text) {
    return fromModules(Map.of("script.js", text), "script.js");
  }

  /** The texts of a script and its modules, by paths such as {@code lib/util.js}. */
  public static SparkScript fromModules(Map<String, String> modules, String script) {
    return of(new Bundle(script, modules));
  }

  /**
   * A script that imports nothing.
   *
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public static SparkScript fromFile(Path file) {
    return of(Folders.ofFile(file));
  }

  /**
   * A script within a folder, with all the JavaScript, TypeScript and JSON files there and below.
   *
   * @throws java.io.UncheckedIOException if they cannot be read
   */
  public static SparkScript fromFolder(Path folder, String script) {
    return of(Folders.ofFolder(folder, script));
  }

  /** The same for a folder in the class path, such as {@code com/example/rules}. */
  public static SparkScript fromResources(ClassLoader loader, String folder, String script) {
    return of(Folders.ofResources(loader, folder, script));
  }

  /** Sets limits or grants, as in {@code configure(script -> script.memoryLimit(1 << 26))}. */
  public SparkScript configure(Configurer configurer) {
    return new SparkScript(definition.with(new Setting(Objects.requireNonNull(configurer))));
  }

  /** Passes each {@code BIGINT} as a BigInt. By default it is a number, and fails beyond 2^53. */
  public SparkScript longsAsBigInts() {
    return with(Option.LONGS_AS_BIG_INTS);
  }

  /**
   * Passes each {@code DECIMAL} as a string. By default it is a number, and fails beyond 15 digits.
   */
  public SparkScript decimalsAsStrings() {
    return with(Option.DECIMALS_AS_STRINGS);
  }

  /** Passes dates and timestamps as Temporal's objects, which keep microseconds. */
  public SparkScript temporal() {
    return with(Option.TEMPORAL);
  }

  /**
   * Keeps a bad row with its error, where by default it fails the job. A function or an aggregate
   * then gives {@code STRUCT<value, error>}. The operations on rows add the column {@code _error},
   * and {@code map} and {@code flatMap} also {@code _input}, which holds the bad row.
   */
  public SparkScript keepErrors() {
    return with(Option.KEEP_ERRORS);
  }

  /** Tells Spark that equal arguments may give different results. */
  public SparkScript nondeterministic() {
    return with(Option.NONDETERMINISTIC);
  }

  private SparkScript with(Option option) {
    return new SparkScript(definition.with(option));
  }

  /**
   * Makes an export a SQL function of any number of columns. An object with the methods {@code
   * start}, {@code add}, {@code merge} and perhaps {@code finish} becomes an aggregate.
   */
  public void register(SparkSession spark, String name, String export, String returns) {
    definition.register(spark, name, export, Definition.resultType(returns));
  }

  /** Applies a function or an aggregate to columns, in the active session. */
  public Column call(String export, String returns, Column... columns) {
    return definition.column(export, Definition.resultType(returns), columns);
  }

  /** Gives each row to the export as an object, and takes an object of the schema for it. */
  public Dataset<Row> map(Dataset<?> rows, String export, String schema) {
    return new RowOperations(definition, rows, export).map(schema);
  }

  /** The same for an export that returns or yields any number of objects. */
  public Dataset<Row> flatMap(Dataset<?> rows, String export, String schema) {
    return new RowOperations(definition, rows, export).flatMap(schema);
  }

  /** The rows for which the export returns true. A result that is no boolean is an error. */
  public Dataset<Row> filter(Dataset<?> rows, String export) {
    return new RowOperations(definition, rows, export).filter();
  }

  Definition definition() {
    return definition;
  }

  @Override
  public String toString() {
    return definition.bundle().entry();
  }
}
