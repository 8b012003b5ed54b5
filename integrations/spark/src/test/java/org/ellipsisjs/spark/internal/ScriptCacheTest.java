package org.ellipsisjs.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.junit.jupiter.api.Test;

class ScriptCacheTest {
  private final ScriptCache cache = new ScriptCache(1);

  private static Script load() {
    return Script.fromText("export const one = () => 1").load();
  }

  private Script useOnce(String key) throws InterruptedException {
    ScriptCache.Slot slot = cache.take(key);
    try {
      return slot.script(ScriptCacheTest::load);
    } finally {
      slot.release();
    }
  }

  @Test
  void closesTheOldestIdleScriptButNoneInUse() throws InterruptedException {
    ScriptCache.Slot held = cache.take("held");
    Script inUse = held.script(ScriptCacheTest::load);
    Script first = useOnce("first");
    assertSame(first, useOnce("first"));
    assertSame(inUse, useOnce("held"));

    Script second = useOnce("second");
    assertThrows(IllegalStateException.class, () -> first.call("one", int.class));
    assertEquals(1, inUse.call("one", int.class));

    held.release();
    assertThrows(IllegalStateException.class, () -> second.call("one", int.class));
    assertNotSame(first, useOnce("first"));
  }

  @Test
  void aFailedLoadIsTriedAgain() throws InterruptedException {
    ScriptCache.Slot slot = cache.take("key");
    assertThrows(EllipsisException.class, () -> slot.script(() -> Script.fromText("(").load()));
    slot.release();
    assertEquals(1, useOnce("key").call("one", int.class));
  }
}
