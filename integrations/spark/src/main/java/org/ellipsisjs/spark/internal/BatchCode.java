package org.ellipsisjs.spark.internal;

import static org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator.boxedType;
import static org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator.defaultValue;
import static org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator.isPrimitiveType;
import static org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator.javaType;
import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BindReferences;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.FalseLiteral$;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.catalyst.expressions.package$;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import scala.collection.immutable.Seq;

/** Writes the Java that fills a {@link RowBatch} and empties it. No user's text goes into it. */
final class BatchCode {
  /** A column that waits beside the batch, and the fields of its values and nulls. */
  private record Held(Attribute column, String values, String nulls) {}

  private final CodegenContext context;
  private final Seq<Attribute> input;
  private final ScriptFunction function;
  private final List<Held> held = new ArrayList<>();
  private final String batch;
  private String flush = "";

  BatchCode(CodegenContext context, Seq<NamedExpression> columns, Seq<Attribute> input) {
    this.context = context;
    this.input = input;
    function = (ScriptFunction) ((Alias) columns.last()).child();
    String type = RowBatch.class.getName();
    String reference = context.addReferenceObj("script", function, ScriptFunction.class.getName());
    batch = field(type, "new %s(%s)".formatted(type, reference));
    for (NamedExpression column : asJava(columns).subList(0, columns.length() - 1)) {
      Attribute attribute = column.toAttribute();
      held.add(new Held(attribute, array(elementOf(attribute.dataType())), array("boolean")));
    }
  }

  /** Whether a column of the type can wait. Its size has to be known. */
  static boolean canHold(DataType type) {
    return isPrimitiveType(type)
        || type instanceof StringType
        || type instanceof BinaryType
        || type instanceof DecimalType;
  }

  private static String elementOf(DataType type) {
    return isPrimitiveType(type) ? javaType(type) : "Object";
  }

  private String array(String element) {
    return field(element + "[]", "new %s[%s]".formatted(element, RowBatch.CAPACITY));
  }

  private String field(String type, String value) {
    return context.addMutableState(type, "batch", name -> name + " = " + value + ";", true, true);
  }

  /** The code for one row of the input. */
  String store() {
    String row = context.freshName("row");
    StringBuilder code = new StringBuilder("int %s = %s.size();\n".formatted(row, batch));
    for (Held one : held) {
      DataType type = one.column.dataType();
      ExprCode value = evaluate(one.column, code);
      // Spark uses the memory of a row again for the next.
      String copy =
          isPrimitiveType(type) ? "" : type instanceof StringType ? ".copy()" : ".clone()";
      code.append("%s[%s] = %s;\n".formatted(one.nulls, row, value.isNull()))
          .append("if (!%s) {\n".formatted(value.isNull()))
          .append(
              "%s[%s] = (%s) %s%s;\n"
                  .formatted(one.values, row, javaType(type), value.value(), copy))
          .append(weigh(type, value) + "}\n");
    }
    List<Expression> arguments = asJava(function.children());
    for (int i = 0; i < arguments.size(); i++) {
      DataType type = arguments.get(i).dataType();
      ExprCode value = evaluate(arguments.get(i), code);
      char letter = RowBatch.letterOf(type, function.export());
      if (letter == RowBatch.WHOLE || letter == RowBatch.NUMBER) {
        String setter = type instanceof LongType ? "setLong" : "setNumber";
        code.append(
            "%s.%s(%s, %s, %s);\n".formatted(batch, setter, i, value.isNull(), value.value()));
      } else {
        code.append("if (!%s) {\n".formatted(value.isNull()))
            .append("%s.setObject(%s, %s);\n".formatted(batch, i, CallCode.box(type, value)))
            .append(weigh(type, value) + "}\n");
      }
    }
    return code.append("if (%s.endRow()) %s\n".formatted(batch, flush)).toString();
  }

  private ExprCode evaluate(Expression column, StringBuilder code) {
    ExprCode value =
        BindReferences.bindReference(column, package$.MODULE$.AttributeSeq(input), false)
            .genCode(context);
    code.append(value.code()).append('\n');
    return value;
  }

  private String weigh(DataType type, ExprCode value) {
    if (type instanceof StringType) {
      return "%s.weigh(%s.numBytes());\n".formatted(batch, value.value());
    }
    return type instanceof BinaryType
        ? "%s.weigh(%s.length);\n".formatted(batch, value.value())
        : "";
  }

  /** Gives the statement that runs the batch and hands each row to the consumer's code. */
  String defineFlush(Function<Seq<ExprCode>, String> consumer) {
    String name = context.freshName("flush");
    String row = context.freshName("row");
    StringBuilder read = new StringBuilder();
    StringBuilder renew = new StringBuilder();
    List<ExprCode> output = new ArrayList<>();
    for (Held one : held) {
      DataType type = one.column.dataType();
      ExprCode value = declare(type, one.column.nullable(), read);
      read.append("%s = (%s) %s[%s];\n".formatted(value.value(), javaType(type), one.values, row));
      if (one.column.nullable()) {
        read.append("%s = %s[%s];\n".formatted(value.isNull(), one.nulls, row));
      }
      if (!isPrimitiveType(type)) {
        renew.append("%s = new Object[%s];\n".formatted(one.values, RowBatch.CAPACITY));
      }
      output.add(value);
    }
    output.add(readResult(row, read));
    String code =
        String.join(
            "\n",
            "private void %s() throws java.io.IOException {".formatted(name),
            batch + ".run();",
            "for (int %1$s = 0; %1$s < %2$s.size(); %1$s++) {".formatted(row, batch),
            read,
            consumer.apply(CallCode.seq(output)),
            "}",
            batch + ".clear();",
            renew,
            "}");
    context.currentVars_$eq(null);
    flush = context.addNewFunction(name, code, false) + "();";
    return flush;
  }

  private ExprCode readResult(String row, StringBuilder code) {
    DataType type = function.dataType();
    ExprCode result = declare(type, true, code);
    String boxed = context.freshName("boxed");
    if (type instanceof DoubleType) {
      code.append("if (%s.hasNumber(%s)) ".formatted(batch, row))
          .append("%s = %s.numberResult(%s);\nelse ".formatted(result.value(), batch, row));
    }
    code.append("{\nObject %s = %s.result(%s);\n".formatted(boxed, batch, row))
        .append("if (%s == null) %s = true;\n".formatted(boxed, result.isNull()))
        .append("else %s = (%s) %s;\n}\n".formatted(result.value(), boxedType(type), boxed));
    return result;
  }

  private ExprCode declare(DataType type, boolean nullable, StringBuilder code) {
    String value = context.freshName("value");
    String isNull = context.freshName("isNull");
    code.append("%s %s = %s;\n".formatted(javaType(type), value, defaultValue(type, false)))
        .append("boolean %s = false;\n".formatted(isNull));
    return ExprCode.apply(
        nullable ? JavaCode.isNullVariable(isNull) : FalseLiteral$.MODULE$,
        JavaCode.variable(value, type));
  }
}
