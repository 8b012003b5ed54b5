package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names in a certificate, as OpenSSL shows them: https://www.rfc-editor.org/rfc/rfc5280 */
final class CertificateNames {
  private static final int BMP_STRING = 0x1e;
  private static final int TELETEX_STRING = 0x14;
  private static final int SET = 0x31;

  private static final Map<String, String> ATTRIBUTES =
      Map.ofEntries(
          Map.entry("2.5.4.3", "CN"),
          Map.entry("2.5.4.4", "SN"),
          Map.entry("2.5.4.5", "serialNumber"),
          Map.entry("2.5.4.6", "C"),
          Map.entry("2.5.4.7", "L"),
          Map.entry("2.5.4.8", "ST"),
          Map.entry("2.5.4.9", "street"),
          Map.entry("2.5.4.10", "O"),
          Map.entry("2.5.4.11", "OU"),
          Map.entry("2.5.4.12", "title"),
          Map.entry("2.5.4.13", "description"),
          Map.entry("2.5.4.15", "businessCategory"),
          Map.entry("2.5.4.17", "postalCode"),
          Map.entry("2.5.4.42", "GN"),
          Map.entry("0.9.2342.19200300.100.1.1", "UID"),
          Map.entry("0.9.2342.19200300.100.1.25", "DC"),
          Map.entry("1.2.840.113549.1.9.1", "emailAddress"),
          Map.entry("1.3.6.1.5.5.7.48.1", "OCSP"),
          Map.entry("1.3.6.1.5.5.7.48.2", "CA Issuers"),
          Map.entry("1.3.6.1.5.5.7.8.5", "XmppAddr"),
          Map.entry("1.3.6.1.5.5.7.8.7", "SRVName"),
          Map.entry("1.3.6.1.4.1.311.20.2.3", "UPN"));

  private CertificateNames() {}

  static String labelOf(Der identifier) {
    return ATTRIBUTES.getOrDefault(identifier.dotted(), identifier.dotted());
  }

  /** The sets of a distinguished name, each with its pairs of a label and a text. */
  static List<List<List<String>>> distinguished(Der name) {
    return name.items(0).stream().map(CertificateNames::attributes).toList();
  }

  private static List<List<String>> attributes(Der set) {
    Der.require(set.tag() == SET);
    return new Der(Der.SEQUENCE, set.content())
        .items(0).stream()
            .map(pair -> List.of(labelOf(pair.items(2).get(0)), textOf(pair.items(2).get(1))))
            .toList();
  }

  /** The label of a GeneralName's kind, and its value: a text or a distinguished name. */
  static List<Object> general(Der name) {
    String text = new String(name.content(), StandardCharsets.ISO_8859_1);
    return switch (name.tag() & 0x1f) {
      case 0 -> other(name.items(2));
      case 1 -> List.of("email", text);
      case 2 -> List.of("DNS", text);
      case 4 -> List.of("DirName", distinguished(name.items(1).get(0)));
      case 6 -> List.of("URI", text);
      case 7 -> List.of("IP Address", addressOf(name.content()));
      case 8 -> List.of("Registered ID", new Der(Der.IDENTIFIER, name.content()).dotted());
      default -> List.of("othername", "<unsupported>");
    };
  }

  private static List<Object> other(List<Der> fields) {
    String label = ATTRIBUTES.get(fields.get(0).dotted());
    return List.of(
        "othername",
        label == null ? "<unsupported>" : label + ":" + textOf(fields.get(1).items(1).get(0)));
  }

  private static String addressOf(byte[] bytes) {
    ByteBuffer parts = ByteBuffer.wrap(bytes);
    return switch (bytes.length) {
      case 4 ->
          IntStream.range(0, 4)
              .mapToObj(at -> Integer.toString(bytes[at] & 0xff))
              .collect(Collectors.joining("."));
      case 16 ->
          IntStream.range(0, 8)
              .mapToObj(at -> Integer.toHexString(parts.getChar(2 * at)))
              .collect(Collectors.joining(":"))
              .toUpperCase(Locale.ROOT);
      default -> "<invalid length=" + bytes.length + ">";
    };
  }

  private static String textOf(Der string) {
    return new String(
        string.content(),
        switch (string.tag()) {
          case BMP_STRING -> StandardCharsets.UTF_16BE;
          case TELETEX_STRING -> StandardCharsets.ISO_8859_1;
          default -> StandardCharsets.UTF_8;
        });
  }
}
