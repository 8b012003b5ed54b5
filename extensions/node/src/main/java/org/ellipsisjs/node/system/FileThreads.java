package org.ellipsisjs.node.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.ellipsisjs.node.process.Background;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Runs a context's calls to the file system in the order in which they come. Most are over sooner
 * than a thread wakes, so one thread takes them all, and another steps in only when a call stalls.
 */
final class FileThreads {
  interface Job {
    /** Returns what reports the result, which runs once the thread is free for the next job. */
    Runnable run();
  }

  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int MOST_THREADS = 128;

  private final Background background = Background.forFiles();
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final Deque<Job> queue = new ArrayDeque<>();

  /** The job that started last, while it runs. */
  private @Nullable Job latest;

  private long latestStart;
  private int threads;

  /** The threads that are in no job. */
  private int free;

  /** Those of them that wait for the latest job to stall. */
  private int watching;

  private FileThreads() {}

  static FileThreads current() {
    return Agent.current().state(FileThreads.class, FileThreads::new);
  }

  void execute(Job job) {
    lock.lock();
    try {
      queue.add(job);
      summon();
    } finally {
      lock.unlock();
    }
  }

  /** Sees to it that a thread will come for the first job of the queue. */
  private void summon() {
    if (free > 0) {
      if (latest == null || watching == 0) {
        changed.signal();
      }
    } else if (threads < MOST_THREADS) {
      background.execute(this::work);
      threads++;
      free++;
    }
  }

  private void work() {
    try {
      for (Job job = take(); job != null; job = take()) {
        Runnable report = job.run();
        finish(job);
        report.run();
      }
    } catch (InterruptedException | RejectedExecutionException e) {
      // The context has ended.
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void finish(Job job) {
    lock.lock();
    try {
      free++;
      latest = latest == job ? null : latest;
    } finally {
      lock.unlock();
    }
  }

  /** Null if no job has come for a long time. The thread then ends. */
  private @Nullable Job take() throws InterruptedException {
    lock.lockInterruptibly();
    try {
      for (long idle = IDLE_NANOS; idle > 0 || !queue.isEmpty(); ) {
        long patience = latest == null ? 0 : latestStart + PATIENCE_NANOS - System.nanoTime();
        if (queue.isEmpty()) {
          idle = changed.awaitNanos(idle);
        } else if (patience > 0) {
          watching++;
          long unused = changed.awaitNanos(patience);
          watching--;
        } else {
          return start(queue.remove());
        }
      }
      threads--;
      free--;
      return null;
    } finally {
      lock.unlock();
    }
  }

  private Job start(Job job) {
    latest = job;
    latestStart = System.nanoTime();
    free--;
    if (!queue.isEmpty()) {
      summon();
    }
    return job;
  }
}
