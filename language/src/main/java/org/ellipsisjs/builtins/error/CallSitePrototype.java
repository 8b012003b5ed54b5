package org.ellipsisjs.builtins.error;

import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsCallSite;
import org.ellipsisjs.runtime.error.StackSite;
import org.ellipsisjs.runtime.error.TraceText;
import org.ellipsisjs.runtime.error.TracedCall;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The methods of a call site: https://v8.dev/docs/stack-trace-api#customizing-stack-traces */
final class CallSitePrototype {
  private CallSitePrototype() {}

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getThis")
  static Object getThis(Arguments call) {
    if (!(siteOf(call) instanceof StackSite site) || !isSloppy(site) || site.isConstructing()) {
      return Undefined.INSTANCE;
    }
    return site.isTopLevel() ? Realm.current().globalObject() : site.receiver();
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getFunction")
  static Object getFunction(Arguments call) {
    return siteOf(call) instanceof StackSite site && isSloppy(site)
        ? site.callee()
        : Undefined.INSTANCE;
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getTypeName")
  static Object getTypeName(Arguments call) {
    return textOrNull(siteOf(call).typeName());
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getFunctionName")
  static Object getFunctionName(Arguments call) {
    return textOrNull(siteOf(call).name());
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getMethodName")
  static Object getMethodName(Arguments call) {
    return textOrNull(siteOf(call).methodName());
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getFileName")
  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getScriptNameOrSourceURL")
  static Object getFileName(Arguments call) {
    SourceSection section = siteOf(call).section();
    return section == null ? Null.INSTANCE : textOrNull(TracedCall.fileNameOf(section));
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getLineNumber")
  static Object getLineNumber(Arguments call) {
    SourceSection section = siteOf(call).section();
    return section == null ? Null.INSTANCE : section.getStartLine();
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getColumnNumber")
  static Object getColumnNumber(Arguments call) {
    SourceSection section = siteOf(call).section();
    return section == null ? Null.INSTANCE : section.getStartColumn();
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getPosition")
  static int getPosition(Arguments call) {
    SourceSection section = siteOf(call).section();
    return section == null ? 0 : section.getCharIndex();
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "isToplevel")
  static boolean isToplevel(Arguments call) {
    return siteOf(call).isTopLevel();
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "isConstructor")
  static boolean isConstructor(Arguments call) {
    return siteOf(call).isConstructing();
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "isAsync")
  static boolean isAsync(Arguments call) {
    return siteOf(call).isAsync();
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "isPromiseAll")
  static boolean isPromiseAll(Arguments call) {
    TracedCall site = siteOf(call);
    return site.promiseIndex() != TracedCall.NO_INDEX && site.name().equals("all");
  }

  /** Stacks record no origin of an eval; V8 calls no frame native. */
  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "isEval")
  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "isNative")
  static boolean isUnrecordedKind(Arguments call) {
    siteOf(call);
    return false;
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getEvalOrigin")
  static void getEvalOrigin(Arguments call) {
    siteOf(call);
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "getPromiseIndex")
  static Object getPromiseIndex(Arguments call) {
    int index = siteOf(call).promiseIndex();
    return index == TracedCall.NO_INDEX ? Null.INSTANCE : index;
  }

  @Builtin(owner = Intrinsic.CALL_SITE_PROTOTYPE, name = "toString")
  static String toString(Arguments call) {
    return TraceText.of(siteOf(call));
  }

  private static TracedCall siteOf(Arguments call) {
    if (!(call.receiver() instanceof JsCallSite object)) {
      throw Errors.typeError(
          "CallSite method %s expects CallSite as receiver", call.callee().initialName());
    }
    return object.site();
  }

  /** Strict code keeps its receiver and its function to itself. */
  private static boolean isSloppy(StackSite site) {
    return site.code().form() == FunctionCode.Form.SLOPPY_FUNCTION;
  }

  private static Object textOrNull(@Nullable String text) {
    return text == null || text.isEmpty() ? Null.INSTANCE : Strings.of(text);
  }
}
