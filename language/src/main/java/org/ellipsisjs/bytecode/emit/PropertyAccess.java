package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.Property;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.object.PropertyWriter;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.Shape;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Reads and writes of named properties, from the cases that the node's cache holds. */
final class PropertyAccess {
  private static final int MOST_CASES = 4;

  private final Compilation c;

  PropertyAccess(Compilation compilation) {
    this.c = compilation;
  }

  boolean get(GetPropertyNode node) {
    int kinds = c.kinds(0);
    Object key = node.key();
    if (Keys.equal(key, Keys.LENGTH)
        && Kinds.any(kinds, Kinds.STRING | Kinds.ARRAY | Kinds.TYPED_ARRAY)) {
      return c.elements.length();
    }
    if (kinds == 0 || key instanceof PrivateName || node.mayReadStandard()) {
      return false;
    }
    Value base = c.in(0);
    List<PropertyLookup> lookups = node.lookups();
    if (base.shape != null) {
      lookups.removeIf(lookup -> lookup.shape() != base.shape);
    }
    boolean mixed = kinds != Kinds.STRING && !Kinds.only(kinds, Kinds.OBJECT);
    if (mixed
        || lookups.isEmpty()
        || lookups.size() > MOST_CASES
        || (node.isGeneral() && base.shape == null)) {
      c.tolerate();
      return c.give(
          c.guards.attempt(
              Support.class,
              node.asksDialect() ? "definedProperty" : "property",
              base,
              key,
              key.hashCode(),
              c.realm()));
    }
    Value start;
    if (kinds == Kinds.STRING) {
      c.guards.as(TruffleString.class, base);
      start = c.allocation.intrinsic(Intrinsic.STRING_PROTOTYPE);
    } else {
      start = c.guards.as(Guards.classFor(kinds), base);
    }
    if (lookups.stream().anyMatch(PropertyLookup::isAccessor)) {
      c.tolerate();
    }
    Cases cases = new Cases(c, lookups.size());
    for (PropertyLookup lookup : lookups) {
      cases.begin();
      Value object =
          start.shape == lookup.shape()
              ? start
              : c.shapes.require(start, lookup.shape(), cases.next());
      read(c.shapes.follow(object, lookup, cases::next), lookup);
    }
    return cases.end();
  }

  private void read(Value holder, PropertyLookup lookup) {
    Property property = lookup.property();
    if (lookup.isAbsent()) {
      c.give(Value.of(Undefined.INSTANCE));
    } else if (property == null) {
      c.give(c.call(Support.class, "builtInLength", holder));
    } else if (lookup.isAccessor()) {
      Value getter = c.call(Accessor.class, "getter", c.shapes.read(holder, property));
      c.give(c.calling.callAny(List.of(getter, c.in(0), Value.of(Undefined.INSTANCE)), false));
    } else {
      c.give(c.load(holder.identity, property, false, () -> c.shapes.read(holder, property)));
    }
  }

  boolean set(SetPropertyNode node) {
    int kinds = c.kinds(0);
    Object key = node.key();
    if (!Kinds.any(kinds, Kinds.OBJECT) || key instanceof PrivateName) {
      return false;
    }
    Value base = c.in(0);
    List<SetPropertyNode.Case> known = node.cases();
    known.removeIf(one -> isUseless(one, base.shape));
    boolean lengths = Keys.equal(key, Keys.LENGTH) && Kinds.any(kinds, Kinds.ARRAY);
    if (lengths
        || known.isEmpty()
        || known.size() > MOST_CASES
        || (node.isGeneral() && base.shape == null)
        || !Kinds.only(kinds, Kinds.OBJECT)) {
      c.tolerate();
      c.guards.require(
          QuickAccess.class,
          "put",
          c.guards.as(JsObject.class, base),
          key,
          key.hashCode(),
          c.in(1),
          node.mode() == WriteMode.DEFINE);
      c.anyEffect();
      return true;
    }
    Value start = c.guards.as(Guards.classFor(kinds), base);
    if (known.stream().anyMatch(one -> one.writer() == null)) {
      c.tolerate();
    }
    Cases cases = new Cases(c, known.size());
    for (SetPropertyNode.Case one : known) {
      cases.begin();
      Value object =
          start.shape == shapeOf(one) ? start : c.shapes.require(start, shapeOf(one), cases.next());
      write(object, one, cases);
    }
    return cases.end();
  }

  private static Shape shapeOf(SetPropertyNode.Case one) {
    PropertyWriter writer = one.writer();
    return writer != null ? writer.shape() : Objects.requireNonNull(one.lookup()).shape();
  }

  private static boolean isUseless(SetPropertyNode.Case one, @Nullable Shape known) {
    PropertyWriter writer = one.writer();
    return (known != null && shapeOf(one) != known)
        || (writer != null && writer.next() != null && writer.property().superseded);
  }

  private void write(Value object, SetPropertyNode.Case one, Cases cases) {
    PropertyLookup lookup = one.lookup();
    PropertyWriter writer = one.writer();
    Value holder = lookup == null ? object : c.shapes.follow(object, lookup, cases::next);
    if (writer == null) {
      Property accessor = Objects.requireNonNull(Objects.requireNonNull(lookup).property());
      Value setter = c.call(Accessor.class, "setter", c.shapes.read(holder, accessor));
      c.calling.callAny(List.of(setter, object, Value.of(Undefined.INSTANCE), c.in(1)), false);
      return;
    }
    Value value = c.shapes.fit(c.in(1), c.kinds(1), writer.property(), cases::next);
    Shape next = writer.next();
    if (next != null) {
      c.shapes.requireCurrent(writer.property(), cases::next);
      c.shapes.makeRoom(object, writer.shape(), next);
      c.shapes.setShape(object, next);
      PropertyLookup chain = c.state().latest(object).chain;
      c.state().forgetShapes(writer.shape());
      c.shapes.withShape(object, next, chain);
    }
    c.shapes.write(object, writer.property(), value);
    c.effect();
  }
}
