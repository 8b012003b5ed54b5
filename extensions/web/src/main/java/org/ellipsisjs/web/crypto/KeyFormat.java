package org.ellipsisjs.web.crypto;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A structure that holds a key, and its label in PEM. */
enum KeyFormat {
  SPKI("PUBLIC KEY", false),
  PKCS1_PUBLIC("RSA PUBLIC KEY", false),
  CERTIFICATE("CERTIFICATE", false),
  PKCS8("PRIVATE KEY", true),
  ENCRYPTED_PKCS8("ENCRYPTED PRIVATE KEY", true),
  PKCS1("RSA PRIVATE KEY", true),
  DSA("DSA PRIVATE KEY", true),
  SEC1("EC PRIVATE KEY", true);

  final String label;
  final boolean isPrivate;

  KeyFormat(String label, boolean isPrivate) {
    this.label = label;
    this.isPrivate = isPrivate;
  }

  static @Nullable KeyFormat ofLabel(String label) {
    return Arrays.stream(values())
        .filter(format -> format.label.equals(label))
        .findAny()
        .orElse(null);
  }

  /** The type is Node's, such as "pkcs8". */
  static KeyFormat of(String type, boolean isPrivate) {
    return type.equals("pkcs1") && !isPrivate
        ? PKCS1_PUBLIC
        : valueOf(type.toUpperCase(Locale.ROOT));
  }
}
