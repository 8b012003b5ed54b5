package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.Integrity;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-json.rawjson: a primitive's text that is written out unchanged. */
final class RawJson extends JsObject {
  private static final TruffleString RAW_JSON = Keys.name("rawJSON");

  private final TruffleString text;

  private RawJson(TruffleString text) {
    super(null);
    this.text = text;
  }

  static RawJson create(TruffleString text) {
    String source = Strings.toJava(text);
    if (source.isEmpty()
        || JsonScanner.isSpace(source.charAt(0))
        || JsonScanner.isSpace(source.charAt(source.length() - 1))
        || JsonParser.parse(source) instanceof JsObject) {
      throw Errors.syntaxError("Invalid value for JSON.rawJSON");
    }
    RawJson raw = new RawJson(text);
    raw.define(RAW_JSON, text, Attributes.ALL);
    Integrity.setLevel(raw, true);
    return raw;
  }

  TruffleString text() {
    return text;
  }
}
