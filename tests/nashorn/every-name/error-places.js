function fail() {
  throw new Error('bad');
}
try { fail(); } catch (e) { print(e.lineNumber, e.fileName, e.getStackTrace()[0].methodName, e.getStackTrace()[0].lineNumber); }
try { undeclared; } catch (e) { print(e.name, e.lineNumber, e.nashornException instanceof java.lang.RuntimeException); }
function Custom() { this.lineNumber = 9; } Custom.prototype = new Error();
print(new Custom().lineNumber, typeof new Error().printStackTrace);
