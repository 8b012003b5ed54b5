package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-uint8array: bytes to and from base64 and hexadecimal. */
final class ByteText {
  /** How far decoding came, in characters and in bytes. */
  record Progress(int read, int written) {}

  private static final TruffleString READ = Strings.of("read");
  private static final TruffleString WRITTEN = Strings.of("written");

  private ByteText() {}

  /** https://tc39.es/ecma262/#sec-uint8array.frombase64 */
  @Builtin(owner = Intrinsic.UINT8_ARRAY, name = "fromBase64", length = 1)
  static Object fromBase64(Object receiver, Object input, Object options) {
    String text = requireString(input);
    Base64Decoder decoder = decoderFor(text, options);
    byte[] bytes = JsArrayBuffer.allocate(text.length() * 3L / 4 + 3);
    return JsTypedArray.of(
        ElementType.UINT8, Arrays.copyOf(bytes, decoder.decode(bytes, 0, bytes.length).written));
  }

  /** https://tc39.es/ecma262/#sec-uint8array.fromhex */
  @Builtin(owner = Intrinsic.UINT8_ARRAY, name = "fromHex", length = 1)
  static Object fromHex(Object receiver, Object input) {
    String text = requireString(input);
    byte[] bytes = JsArrayBuffer.allocate(text.length() / 2);
    decodeHex(text, bytes, 0, bytes.length);
    return JsTypedArray.of(ElementType.UINT8, bytes);
  }

  /** https://tc39.es/ecma262/#sec-uint8array.prototype.tobase64 */
  @Builtin(owner = Intrinsic.UINT8_ARRAY_PROTOTYPE, name = "toBase64")
  static String toBase64(Object receiver, Object options) {
    JsTypedArray array = requireBytes(receiver, "toBase64");
    Base64.Encoder encoder = isUrlAlphabet(options) ? Base64.getUrlEncoder() : Base64.getEncoder();
    if (Conversions.toBoolean(option(options, "omitPadding"))) {
      encoder = encoder.withoutPadding();
    }
    Strings.checkLength(
        (JsTypedArray.validate(array, "Uint8Array.prototype.toBase64").length() + 2L) / 3 * 4);
    return encoder.encodeToString(array.copyBytes());
  }

  /** https://tc39.es/ecma262/#sec-uint8array.prototype.setfrombase64 */
  @Builtin(owner = Intrinsic.UINT8_ARRAY_PROTOTYPE, name = "setFromBase64", length = 1)
  static Object setFromBase64(Object receiver, Object input, Object options) {
    JsTypedArray array = requireBytes(receiver, "setFromBase64");
    Base64Decoder decoder = decoderFor(requireString(input), options);
    JsTypedArray.validate(array, "Uint8Array.prototype.setFromBase64");
    return toObject(decoder.decode(array.buffer().bytes(), array.byteOffset(), array.length()));
  }

  /** https://tc39.es/ecma262/#sec-uint8array.prototype.tohex */
  @Builtin(owner = Intrinsic.UINT8_ARRAY_PROTOTYPE, name = "toHex")
  static String toHex(Object receiver) {
    JsTypedArray array =
        JsTypedArray.validate(requireBytes(receiver, "toHex"), "Uint8Array.prototype.toHex");
    Strings.checkLength(2L * array.length());
    return HexFormat.of().formatHex(array.copyBytes());
  }

  /** https://tc39.es/ecma262/#sec-uint8array.prototype.setfromhex */
  @Builtin(owner = Intrinsic.UINT8_ARRAY_PROTOTYPE, name = "setFromHex", length = 1)
  static Object setFromHex(Object receiver, Object input) {
    JsTypedArray array = requireBytes(receiver, "setFromHex");
    String text = requireString(input);
    JsTypedArray.validate(array, "Uint8Array.prototype.setFromHex");
    return toObject(decodeHex(text, array.buffer().bytes(), array.byteOffset(), array.length()));
  }

  /** https://tc39.es/ecma262/#sec-fromhex */
  private static Progress decodeHex(String text, byte[] out, int offset, int room) {
    if (text.length() % 2 != 0) {
      throw notHex();
    }
    int count = Math.min(text.length() / 2, room);
    for (int i = 0; i < count; i++) {
      if (!HexFormat.isHexDigit(text.charAt(2 * i))
          || !HexFormat.isHexDigit(text.charAt(2 * i + 1))) {
        throw notHex();
      }
      out[offset + i] = (byte) HexFormat.fromHexDigits(text, 2 * i, 2 * i + 2);
    }
    return new Progress(2 * count, count);
  }

  private static JsException notHex() {
    return Errors.syntaxError("Input string must contain hex characters in even length");
  }

  private static Base64Decoder decoderFor(String text, Object options) {
    boolean url = isUrlAlphabet(options);
    Base64Decoder.LastChunk lastChunk =
        switch (choice(options, "lastChunkHandling", "loose", "strict", "stop-before-partial")) {
          case "loose" -> Base64Decoder.LastChunk.LOOSE;
          case "strict" -> Base64Decoder.LastChunk.STRICT;
          default -> Base64Decoder.LastChunk.STOP_BEFORE_PARTIAL;
        };
    return new Base64Decoder(text, url, lastChunk);
  }

  private static boolean isUrlAlphabet(Object options) {
    return choice(options, "alphabet", "base64", "base64url").equals("base64url");
  }

  /** One of the allowed strings; by default the first. */
  private static String choice(Object options, String name, String... allowed) {
    Object value = option(options, name);
    if (value == Undefined.INSTANCE) {
      return allowed[0];
    }
    if (value instanceof TruffleString string
        && Arrays.asList(allowed).contains(Strings.toJava(string))) {
      return Strings.toJava(string);
    }
    throw Errors.typeError("invalid option %s", value);
  }

  private static Object option(Object options, String name) {
    if (options instanceof JsObject object) {
      return object.get(Strings.of(name));
    }
    if (options != Undefined.INSTANCE) {
      throw Errors.typeError("invalid_argument");
    }
    return options;
  }

  private static String requireString(Object input) {
    if (input instanceof TruffleString string) {
      return Strings.toJava(string);
    }
    throw Errors.typeError("input argument must be a string");
  }

  private static JsTypedArray requireBytes(Object receiver, String method) {
    if (receiver instanceof JsTypedArray array && array.type() == ElementType.UINT8) {
      return array;
    }
    throw Errors.incompatibleReceiver("Uint8Array.prototype." + method, receiver);
  }

  private static JsObject toObject(Progress progress) {
    JsObject result = PlainObject.create();
    result.define(READ, progress.read, Attributes.ALL);
    result.define(WRITTEN, progress.written, Attributes.ALL);
    return result;
  }
}
