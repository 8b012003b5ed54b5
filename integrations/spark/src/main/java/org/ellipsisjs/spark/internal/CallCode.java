package org.ellipsisjs.spark.internal;

import static scala.jdk.javaapi.CollectionConverters.asJava;
import static scala.jdk.javaapi.CollectionConverters.asScala;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import scala.Tuple2;
import scala.collection.immutable.Seq;

/**
 * Writes the Java that Spark compiles for a call. Without it, the whole stage would be interpreted.
 * No text of the user's goes into it.
 */
final class CallCode {
  private CallCode() {}

  static ExprCode generate(ScriptFunction function, CodegenContext context, ExprCode result) {
    String self = context.addReferenceObj("script", function, ScriptFunction.class.getName());
    String values = context.freshName("values");
    String boxed = context.freshName("result");
    List<String> stores = new ArrayList<>();
    for (Expression child : asJava(function.children())) {
      ExprCode column = child.genCode(context);
      stores.add(
          "%s\nif (!%s) %s[%s] = %s;\n"
              .formatted(
                  column.code(),
                  column.isNull(),
                  values,
                  stores.size(),
                  box(child.dataType(), column)));
    }
    // Many columns would not fit in one method.
    String fill =
        context.splitExpressionsWithCurrentInputs(
            seq(stores),
            "scriptArguments",
            seq(List.of(new Tuple2<>("Object[]", values))),
            "void",
            body -> body,
            calls -> calls.mkString("", ";\n", ";"));
    DataType type = function.dataType();
    String code =
        String.join(
            "\n",
            "Object[] %s = new Object[%s];".formatted(values, stores.size()),
            fill,
            "Object %s = %s.call(%s);".formatted(boxed, self, values),
            "boolean %s = %s == null;".formatted(result.isNull(), boxed),
            "%s %s = %s;"
                .formatted(
                    CodeGenerator.javaType(type),
                    result.value(),
                    CodeGenerator.defaultValue(type, false)),
            "if (!%s) %s = (%s) %s;"
                .formatted(result.isNull(), result.value(), CodeGenerator.boxedType(type), boxed));
    return new ExprCode(
        new CodeBlock(seq(List.of(code)), seq(List.of())), result.isNull(), result.value());
  }

  static String box(DataType type, ExprCode column) {
    String value = column.value().toString();
    return CodeGenerator.isPrimitiveType(type)
        ? "%s.valueOf((%s) (%s))"
            .formatted(CodeGenerator.boxedType(type), CodeGenerator.javaType(type), value)
        : value;
  }

  static <T> Seq<T> seq(List<T> list) {
    return asScala(list).toList();
  }
}
