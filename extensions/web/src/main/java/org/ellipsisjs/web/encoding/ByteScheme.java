package org.ellipsisjs.web.encoding;

/** How one encoding makes text of bytes. */
interface ByteScheme {
  /** Gives the count of bytes that it has used, which leaves out a character that is cut short. */
  int decode(byte[] bytes, boolean last, DecodedText out);
}
