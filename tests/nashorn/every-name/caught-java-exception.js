try { java.lang.Integer.parseInt('x'); } catch (e) {
  print(e.getMessage(), e.class.simpleName, e.getClass().name, e.localizedMessage, e.stackTrace.length > 0, e instanceof java.lang.Exception);
  var text = new java.io.StringWriter(); e.printStackTrace(new java.io.PrintWriter(text)); print(String(text).split(':')[0]);
}
