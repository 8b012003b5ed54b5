package org.ellipsisjs.typescript.grammar;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.ellipsisjs.syntax.Characters;

/** The white space and the entities in the text of an element. */
final class JsxText {
  /**
   * The entities of XHTML 1. Each has the code point before it, or the one after its neighbour's.
   */
  private static final Map<String, Integer> ENTITIES =
      table(
          """
      22:quot 26:amp apos 3C:lt 3E:gt A0:nbsp iexcl cent pound curren yen brvbar sect uml copy
      ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm
      raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave
      Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times
      Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring
      aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute
      ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml 152:OElig oelig
      160:Scaron scaron 178:Yuml 192:fnof 2C6:circ 2DC:tilde 391:Alpha Beta Gamma Delta Epsilon
      Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho 3A3:Sigma Tau Upsilon Phi Chi Psi
      Omega 3B1:alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron
      pi rho sigmaf sigma tau upsilon phi chi psi omega 3D1:thetasym upsih 3D6:piv 2002:ensp emsp
      2009:thinsp 200C:zwnj zwj lrm rlm 2013:ndash mdash 2018:lsquo rsquo sbquo 201C:ldquo rdquo
      bdquo 2020:dagger Dagger bull 2026:hellip 2030:permil 2032:prime Prime 2039:lsaquo rsaquo
      203E:oline 2044:frasl 20AC:euro 2111:image 2118:weierp 211C:real 2122:trade 2135:alefsym
      2190:larr uarr rarr darr harr 21B5:crarr 21D0:lArr uArr rArr dArr hArr 2200:forall 2202:part
      exist 2205:empty 2207:nabla isin notin 220B:ni 220F:prod 2211:sum minus 2217:lowast
      221A:radic 221D:prop infin 2220:ang 2227:and or cap cup int 2234:there4 223C:sim 2245:cong
      2248:asymp 2260:ne equiv 2264:le ge 2282:sub sup nsub 2286:sube supe 2295:oplus 2297:otimes
      22A5:perp 22C5:sdot 2308:lceil rceil lfloor rfloor 2329:lang rang 25CA:loz 2660:spades
      2663:clubs 2665:hearts diams""");

  /** The most characters between an ampersand and its semicolon. */
  private static final int LONGEST_NAME = 10;

  private JsxText() {}

  private static Map<String, Integer> table(String entries) {
    Map<String, Integer> table = new HashMap<>();
    int code = 0;
    for (String entry : entries.replace('\n', ' ').split(" ", -1)) {
      int colon = entry.indexOf(':');
      code = colon < 0 ? code + 1 : Integer.parseInt(entry, 0, colon, 16);
      table.put(entry.substring(colon + 1), code);
    }
    return table;
  }

  /** Makes one space of the white space around line breaks, and none of that at either end. */
  static String trim(String text) {
    StringJoiner lines = new StringJoiner(" ");
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end < text.length() && !Characters.isLineTerminator(text.charAt(end))) {
        continue;
      }
      int from = start;
      int to = end;
      while (start > 0 && from < to && Characters.isWhiteSpace(text.charAt(from))) {
        from++;
      }
      while (end < text.length() && to > from && Characters.isWhiteSpace(text.charAt(to - 1))) {
        to--;
      }
      if (from < to) {
        lines.add(text.substring(from, to));
      }
      start = end + 1;
    }
    return lines.toString();
  }

  /** What is no entity stays as it is. */
  static String decode(String text) {
    StringBuilder decoded = new StringBuilder();
    int done = 0;
    for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
      String ahead = text.substring(at + 1, Math.min(text.length(), at + 2 + LONGEST_NAME));
      int length = ahead.indexOf(';');
      int code = length < 0 ? -1 : codeOf(ahead.substring(0, length));
      if (Character.isValidCodePoint(code)) {
        decoded.append(text, done, at).appendCodePoint(code);
        done = at + length + 2;
      }
    }
    return done == 0 ? text : decoded.append(text, done, text.length()).toString();
  }

  private static int codeOf(String name) {
    if (!name.startsWith("#")) {
      return ENTITIES.getOrDefault(name, -1);
    } else if (name.matches("#[0-9]+")) {
      return Integer.parseInt(name.substring(1));
    }
    return name.matches("#x\\p{XDigit}+") ? Integer.parseUnsignedInt(name.substring(2), 16) : -1;
  }
}
