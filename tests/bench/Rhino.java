import org.mozilla.javascript.Context;

/** Runs a script on Rhino, which compiles it to bytecode where it fits and else interprets it. */
final class Rhino {
  private Rhino() {}

  static String evaluate(String text) {
    try (Context context = Context.enter()) {
      context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
      return Context.toString(
          context.evaluateString(context.initStandardObjects(), text, "program", 1, null));
    }
  }
}
