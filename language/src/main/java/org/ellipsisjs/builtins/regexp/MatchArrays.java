package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.FixedLayout;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.CompiledRegExp;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** The objects that {@code exec} returns. */
final class MatchArrays {
  static final TruffleString INDEX = Keys.name("index");
  static final TruffleString GROUPS = Keys.name("groups");
  private static final TruffleString INPUT = Keys.name("input");
  private static final TruffleString INDICES = Keys.name("indices");
  private static final FixedLayout LAYOUT =
      new FixedLayout(ObjectKind.ARRAY, Attributes.ALL, INDEX, INPUT, GROUPS);

  private MatchArrays() {}

  static JsArray create(Realm realm, RegExpMatch match, boolean hasIndices) {
    Object[] captures = match.captures();
    JsArray array =
        new JsArray(realm.intrinsic(Intrinsic.ARRAY_PROTOTYPE), captures, captures.length);
    LAYOUT.apply(array);
    LAYOUT.write(array, 0, match.start(0));
    LAYOUT.write(array, 1, match.input());
    LAYOUT.write(array, 2, groups(match, captures));
    if (hasIndices) {
      array.define(INDICES, indices(match), Attributes.ALL);
    }
    return array;
  }

  /** The values of the named groups by name, or undefined if there are none. */
  static Object groups(RegExpMatch match, Object[] valuesByNumber) {
    if (match.namedGroups().isEmpty()) {
      return Undefined.INSTANCE;
    }
    JsObject groups = new PlainObject(null);
    for (CompiledRegExp.NamedGroup group : match.namedGroups()) {
      groups.define(group.name(), valuesByNumber[group.numberIn(match)], Attributes.ALL);
    }
    return groups;
  }

  /** https://tc39.es/ecma262/#sec-makematchindicesindexpairarray */
  private static JsArray indices(RegExpMatch match) {
    Object[] pairs = new Object[match.groupCount()];
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = match.start(i) < 0 ? Undefined.INSTANCE : JsArray.of(match.start(i), match.end(i));
    }
    JsArray indices = JsArray.of(pairs);
    indices.define(GROUPS, groups(match, pairs), Attributes.ALL);
    return indices;
  }
}
