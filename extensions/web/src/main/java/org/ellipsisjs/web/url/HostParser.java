package org.ellipsisjs.web.url;

import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUException;
import java.util.EnumSet;
import java.util.Locale;
import org.ellipsisjs.host.bytes.PercentEncodeSet;
import org.jspecify.annotations.Nullable;

/** https://url.spec.whatwg.org/#host-parsing. A result is serialised, and null means failure. */
final class HostParser {
  private static final String FORBIDDEN = "\0\t\n\r #/:<>?@[\\]^|";

  private HostParser() {}

  static @Nullable String parse(String text, boolean special) {
    if (text.startsWith("[")) {
      return text.endsWith("]") ? IpAddresses.ipv6(text.substring(1, text.length() - 1)) : null;
    } else if (!special) {
      return hasForbidden(text) ? null : PercentEncodeSet.C0_CONTROL.encode(text);
    }
    String domain = toAscii(PercentEncodeSet.decode(text));
    if (domain == null
        || domain.isEmpty()
        || hasForbidden(domain)
        || domain.chars().anyMatch(c -> c < ' ' || c == '%' || c > '~')) {
      return null;
    }
    return IpAddresses.endsInNumber(domain) ? IpAddresses.ipv4(domain) : domain;
  }

  static String toUnicode(String domain) {
    try {
      StringBuilder out = new StringBuilder();
      IDNA.Info info = new IDNA.Info();
      uts46().nameToUnicode(domain, out, info);
      return isAcceptable(info) ? out.toString() : domain;
    } catch (ICUException tooLong) {
      return domain;
    }
  }

  private static @Nullable String toAscii(String domain) {
    if (domain.chars().allMatch(c -> c < 0x80)) {
      return domain.toLowerCase(Locale.ROOT);
    }
    try {
      StringBuilder out = new StringBuilder();
      IDNA.Info info = new IDNA.Info();
      uts46().nameToASCII(domain, out, info);
      return isAcceptable(info) ? out.toString() : null;
    } catch (ICUException tooLong) {
      return null;
    }
  }

  /**
   * Whether it has only the errors that a URL tolerates. No ICU object may be in a static field.
   */
  private static boolean isAcceptable(IDNA.Info info) {
    return EnumSet.of(
            IDNA.Error.EMPTY_LABEL,
            IDNA.Error.LABEL_TOO_LONG,
            IDNA.Error.DOMAIN_NAME_TOO_LONG,
            IDNA.Error.LEADING_HYPHEN,
            IDNA.Error.TRAILING_HYPHEN,
            IDNA.Error.HYPHEN_3_4)
        .containsAll(info.getErrors());
  }

  private static IDNA uts46() {
    return IDNA.getUTS46Instance(
        IDNA.CHECK_BIDI
            | IDNA.CHECK_CONTEXTJ
            | IDNA.NONTRANSITIONAL_TO_ASCII
            | IDNA.NONTRANSITIONAL_TO_UNICODE);
  }

  private static boolean hasForbidden(String text) {
    return UrlParser.indexOfAny(text, FORBIDDEN) < text.length();
  }
}
