package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.arraylike.ArrayLikeNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-flattenintoarray, for {@code flat} and {@code flatMap}. It keeps its
 * own stack, so nesting is not limited by the thread's.
 */
abstract class ArrayFlatten extends ArrayMethod {
  /** Deeper than this, an array is taken to contain itself. */
  private static final int MOST_LEVELS = 1 << 21;

  /** An array that is being flattened, and how far that has come. */
  private static final class Level {
    private final @Nullable Level outer;
    private final JsObject source;
    private final long length;
    private long next;

    Level(@Nullable Level outer, JsObject source, long length) {
      this.outer = outer;
      this.source = source;
      this.length = length;
    }
  }

  @Child ArraySpeciesCreateNode species = new ArraySpeciesCreateNode();
  @Child private ArrayLikeNode nested = new ArrayLikeNode();
  private final BranchProfile descends = BranchProfile.create();

  ArrayFlatten(String name) {
    super(name);
  }

  /** Adds one element at {@code at}, opening up to {@code depth} levels; returns the new end. */
  final long add(JsObject target, long at, Object element, long depth) {
    if (depth <= 0 || !Operations.isArray(element)) {
      checkSafeLength(at + 1);
      elements.define(target, at, element);
      return at + 1;
    }
    long end = at;
    int levels = 1;
    Level level = open(null, element);
    while (level != null) {
      Safepoint.poll(this);
      long index = level.next++;
      if (index >= level.length) {
        level = level.outer;
        levels--;
      } else if (nested.has(level.source, index)) {
        Object value = nested.get(level.source, index);
        if (levels < depth && Operations.isArray(value)) {
          descends.enter();
          if (++levels > MOST_LEVELS) {
            throw Errors.stackOverflow();
          }
          level = open(level, value);
        } else {
          checkSafeLength(end + 1);
          elements.define(target, end++, value);
        }
      }
    }
    return end;
  }

  private Level open(@Nullable Level outer, Object array) {
    return new Level(outer, (JsObject) array, nested.length((JsObject) array));
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.flat */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "flat")
  static final class Flat extends ArrayFlatten {
    Flat() {
      super("flat");
    }

    Object execute(Object receiver, Object levels) {
      JsObject source = thisObject(receiver);
      long length = lengthOf(source);
      long depth = levels == Undefined.INSTANCE ? 1 : toInteger(levels);
      JsObject result = species.create(source, 0);
      long end = 0;
      for (long index = 0; index < length; index++) {
        if (elements.has(source, index)) {
          end = add(result, end, elements.get(source, index), depth);
        }
        Safepoint.poll(this);
      }
      reportLoop(this, end);
      return result;
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.flatmap */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "flatMap", length = 1)
  static final class FlatMap extends ArrayFlatten {
    @Child private CallNode call = CallNode.create();

    FlatMap() {
      super("flatMap");
    }

    Object execute(Object receiver, Object mapper, Object thisArgument) {
      JsObject source = thisObject(receiver);
      long length = lengthOf(source);
      if (!Calls.isCallable(mapper)) {
        throw Errors.typeError("flatMap mapper function is not a function");
      }
      JsObject result = species.create(source, 0);
      long end = 0;
      for (long index = 0; index < length; index++) {
        if (elements.has(source, index)) {
          Object value = elements.get(source, index);
          end =
              add(
                  result,
                  end,
                  call.call(mapper, thisArgument, value, elements.toNumber(index), source),
                  1);
        }
        Safepoint.poll(this);
      }
      reportLoop(this, end);
      return result;
    }
  }
}
