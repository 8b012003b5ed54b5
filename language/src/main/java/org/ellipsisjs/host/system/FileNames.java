package org.ellipsisjs.host.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.InvalidPathException;
import java.util.HexFormat;
import org.ellipsisjs.host.bytes.Utf8;

/**
 * File names as the system has them: bytes, which are UTF-8 whatever the locale. In text, a byte
 * that is no part of a character is a lone surrogate, U+DC80 to U+DCFF. Java takes a name's own
 * bytes only from a URI, so a name that the locale would garble goes that way.
 */
public final class FileNames {
  private static final int BYTE_BASE = 0xdc00;
  private static final String UP = "../";

  private FileNames() {}

  public static String decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (BYTE_BASE | (in.get() & 0xff)));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int point : name.codePoints().toArray()) {
      if (point >= BYTE_BASE + 0x80 && point <= BYTE_BASE + 0xff) {
        bytes.write(point);
      } else {
        bytes.writeBytes(Utf8.encode(Character.toString(point)));
      }
    }
    return bytes.toByteArray();
  }

  /** A relative name stays relative. */
  public static TruffleFile parse(TruffleLanguage.Env env, String name) {
    if (isSpeltByJava(env, name)) {
      return env.getPublicTruffleFile(name);
    } else if (name.startsWith("/")) {
      return env.getPublicTruffleFile(uriOf(name));
    }
    // A URI is absolute, so this is the way to the name from a folder that is as deep as it climbs.
    String rest = name.replaceFirst("^(\\./+)+", "");
    TruffleFile start = env.getPublicTruffleFile("/");
    for (; rest.startsWith(UP); rest = rest.substring(UP.length())) {
      start = start.resolve(rest.contains("-/") ? "+" : "-");
    }
    if (("/" + rest + "/").contains("/" + UP)) {
      throw new InvalidPathException(name, "The locale cannot spell it");
    }
    return start.relativize(env.getPublicTruffleFile(uriOf("/" + rest)));
  }

  public static String pathOf(TruffleLanguage.Env env, TruffleFile file) {
    String path = file.getPath();
    if (isSpeltByJava(env, path) && path.indexOf('?') < 0) {
      return path;
    }
    String whole = unescape(file.toUri());
    int start = whole.length();
    for (int parts = path.split("/").length; parts > 0; parts--) {
      start = whole.lastIndexOf('/', start - 1);
    }
    return file.isAbsolute() ? whole : whole.substring(start + 1);
  }

  public static String nameOf(TruffleLanguage.Env env, TruffleFile file) {
    String path = pathOf(env, file);
    return path.substring(path.lastIndexOf(env.getFileNameSeparator()) + 1);
  }

  private static boolean isSpeltByJava(TruffleLanguage.Env env, String name) {
    return name.chars().allMatch(unit -> unit < 0x80)
        || !env.getFileNameSeparator().equals("/")
        || ("UTF-8".equals(System.getProperty("sun.jnu.encoding"))
            && name.codePoints().noneMatch(FileNames::standsForBytes));
  }

  private static boolean standsForBytes(int point) {
    return point == 0xfffd || Character.getType(point) == Character.SURROGATE;
  }

  private static URI uriOf(String absolute) {
    StringBuilder uri = new StringBuilder("file://");
    for (byte unit : encode(absolute.replaceAll("/+", "/"))) {
      uri.append(unit == '/' ? "/" : "%" + HexFormat.of().toHexDigits(unit));
    }
    return URI.create(uri.toString());
  }

  private static String unescape(URI uri) {
    String path = URI.create(uri.toASCIIString()).getRawPath().replaceFirst("(?<=.)/$", "");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < path.length()) {
      boolean escaped = path.charAt(at) == '%';
      bytes.write(escaped ? HexFormat.fromHexDigits(path, at + 1, at + 3) : path.charAt(at));
      at += escaped ? 3 : 1;
    }
    return decode(bytes.toByteArray());
  }
}
