package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.source.SourceSection;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ellipsisjs.host.process.StandardStream;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.error.StackSite;
import org.ellipsisjs.runtime.error.TracedCall;
import org.ellipsisjs.runtime.foreign.ForeignErrors;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** Where an error was made, and the Java exception behind it, as Nashorn and Rhino show them. */
final class ErrorPlaces {
  static final String ERROR = "nashorn.Error";
  static final String PROTOTYPE = "nashorn.Error.members";

  private ErrorPlaces() {}

  private static List<StackSite> inScripts(CapturedStack stack) {
    return stack.sites().stream()
        .filter(site -> site.section() != null && !site.root().isInternal())
        .toList();
  }

  private static Object describe(CapturedStack stack, Function<SourceSection, Object> part) {
    List<StackSite> sites = inScripts(stack);
    return sites.isEmpty()
        ? Undefined.INSTANCE
        : part.apply(Objects.requireNonNull(sites.get(0).section()));
  }

  private static Object describe(Object error, Function<SourceSection, Object> part) {
    return error instanceof JsError made ? describe(made.stack(), part) : Undefined.INSTANCE;
  }

  private static Object nameOf(SourceSection section) {
    return Strings.of(section.getSource().getName());
  }

  /** {@code __FILE__}, {@code __LINE__} or {@code __DIR__} of the running statement. */
  static Object here(String name) {
    return describe(
        CapturedStack.capture(null),
        section -> {
          String file = section.getSource().getName();
          int slash = Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar));
          return switch (name) {
            case "__LINE__" -> section.getStartLine();
            case "__FILE__" -> nameOf(section);
            default -> slash < 0 ? Null.INSTANCE : Strings.of(file.substring(0, slash + 1));
          };
        });
  }

  @Builtin(of = PROTOTYPE, name = "lineNumber", kind = Builtin.Kind.GETTER)
  static Object lineNumber(Object error) {
    return describe(error, SourceSection::getStartLine);
  }

  @Builtin(of = PROTOTYPE, name = "columnNumber", kind = Builtin.Kind.GETTER)
  static Object columnNumber(Object error) {
    return describe(error, section -> section.getStartColumn() - 1);
  }

  @Builtin(of = PROTOTYPE, name = "fileName", kind = Builtin.Kind.GETTER)
  static Object fileName(Object error) {
    return describe(error, ErrorPlaces::nameOf);
  }

  @Builtin(of = PROTOTYPE, name = "javaException", kind = Builtin.Kind.GETTER)
  static Object javaException(Object error) {
    Object origin = ForeignErrors.originOf(error);
    return origin == null ? Undefined.INSTANCE : ForeignValues.importValue(origin);
  }

  /** An exception with the script's frames. */
  @Builtin(of = PROTOTYPE, name = "nashornException", kind = Builtin.Kind.GETTER)
  @Builtin(of = PROTOTYPE, name = "rhinoException", kind = Builtin.Kind.GETTER)
  static Object exception(Object error) {
    if (ForeignErrors.originOf(error) != null || !(error instanceof JsError made)) {
      return javaException(error);
    }
    RuntimeException exception = new RuntimeException(made.summary());
    exception.setStackTrace(
        inScripts(made.stack()).stream()
            .map(ErrorPlaces::element)
            .toArray(StackTraceElement[]::new));
    return ForeignValues.importJava(exception);
  }

  private static StackTraceElement element(StackSite site) {
    return new StackTraceElement(
        "<script>",
        site.name().isEmpty() ? "<program>" : site.name(),
        TracedCall.fileNameOf(Objects.requireNonNull(site.section())),
        Objects.requireNonNull(site.section()).getStartLine());
  }

  /** An assignment makes an own property, as it would without these accessors. */
  @Builtin(of = PROTOTYPE, name = "lineNumber", length = 1, kind = Builtin.Kind.SETTER)
  @Builtin(of = PROTOTYPE, name = "columnNumber", length = 1, kind = Builtin.Kind.SETTER)
  @Builtin(of = PROTOTYPE, name = "fileName", length = 1, kind = Builtin.Kind.SETTER)
  @Builtin(of = PROTOTYPE, name = "javaException", length = 1, kind = Builtin.Kind.SETTER)
  @Builtin(of = PROTOTYPE, name = "nashornException", length = 1, kind = Builtin.Kind.SETTER)
  @Builtin(of = PROTOTYPE, name = "rhinoException", length = 1, kind = Builtin.Kind.SETTER)
  static void assign(Arguments call) {
    if (call.receiver() instanceof JsObject error) {
      Operations.createDataProperty(error, ((BuiltinCode) call.callee().code()).key(), call.get(0));
    }
  }

  @Builtin(of = PROTOTYPE, name = "printStackTrace")
  @Builtin(of = PROTOTYPE, name = "getStackTrace")
  static Object asException(Arguments call) {
    return Calls.invoke(
        exception(call.receiver()), ((BuiltinCode) call.callee().code()).key(), call.from(0));
  }

  @Builtin(of = ERROR, name = "dumpStack")
  static void dumpStack(Object receiver) {
    StandardStream.ERR.write(CapturedStack.ofCaller("Stack trace") + "\n");
  }
}
