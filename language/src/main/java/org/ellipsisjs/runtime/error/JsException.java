package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import org.ellipsisjs.runtime.call.CallStack;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** A JavaScript value in flight. To the polyglot API it is both an exception and that value. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "value")
public final class JsException extends AbstractTruffleException {
  private static final int POLYGLOT_FRAMES = 32;

  final Object value;
  private @Nullable SourceSection site;

  /** The calls that it was thrown from, if Truffle cannot see them. */
  private final transient @Nullable List<StackSite> frames;

  public JsException(Object value) {
    this(value, null);
  }

  public JsException(Object value, @Nullable Node location) {
    super(null, null, POLYGLOT_FRAMES, location);
    this.value = value;
    this.frames = TruffleOptions.AOT || CompilerDirectives.inCompiledCode() ? null : hiddenFrames();
  }

  /** The error's place may be known only later, when the first node sees it. */
  static JsException ofNew(JsError error) {
    return new JsException(error, new LatePlace(error.stack()));
  }

  /**
   * Truffle takes the line of the top frame from a node that is fixed when the exception is made.
   */
  private static final class LatePlace extends Node {
    private final CapturedStack stack;

    LatePlace(CapturedStack stack) {
      this.stack = stack;
    }

    @Override
    public @Nullable SourceSection getSourceSection() {
      return stack.top();
    }
  }

  /** Null if Truffle's own stack has every running call. */
  @TruffleBoundary
  public static @Nullable List<StackSite> hiddenFrames() {
    Agent agent = Agent.current();
    return agent != null && agent.bypassesCallTargets()
        ? agent.calls().innermost(POLYGLOT_FRAMES)
        : null;
  }

  /** For when it leaves the language. */
  @TruffleBoundary
  public JsException withPolyglotFrames() {
    if (frames != null) {
      CallStack.fillIn(this, frames);
    }
    return this;
  }

  public Object value() {
    return value;
  }

  /** Where it was thrown, if that is known. */
  @TruffleBoundary
  public @Nullable SourceSection site() {
    if (site != null) {
      return site;
    }
    if (getLocation() != null) {
      return getLocation().getEncapsulatingSourceSection();
    }
    return value instanceof JsError error ? error.stack().top() : null;
  }

  /** The same in the source that a map leads to, if maps are on. */
  @TruffleBoundary
  private @Nullable SourceSection originalSite() {
    SourceSection section = site();
    Agent agent = Agent.current();
    SourceMapping maps = agent == null ? null : agent.sourceMapping();
    SourceSection original = maps == null || section == null ? null : maps.originalOf(section);
    return original == null ? section : original;
  }

  public JsException at(SourceSection section) {
    site = section;
    return this;
  }

  /** General paths throw without a node; the first node that sees the error supplies its place. */
  public JsException locate(Node node) {
    if (value instanceof JsError error) {
      error.stack().locate(node);
    }
    return this;
  }

  @Override
  @TruffleBoundary
  public String getMessage() {
    return value instanceof JsError error ? error.summary() : Errors.describe(value);
  }

  @ExportMessage(name = "isException")
  @ExportMessage(name = "hasExceptionMessage")
  boolean isThrown() {
    return true;
  }

  @ExportMessage
  RuntimeException throwException() {
    throw this;
  }

  @ExportMessage
  @TruffleBoundary
  ExceptionType getExceptionType() {
    return site != null && getMessage().startsWith("SyntaxError")
        ? ExceptionType.PARSE_ERROR
        : ExceptionType.RUNTIME_ERROR;
  }

  @ExportMessage
  boolean isExceptionIncompleteSource() {
    return false;
  }

  @ExportMessage
  Object getExceptionMessage() {
    return getMessage();
  }

  @ExportMessage
  boolean hasSourceLocation() {
    return site() != null;
  }

  @ExportMessage
  SourceSection getSourceLocation() throws UnsupportedMessageException {
    SourceSection section = originalSite();
    if (section == null) {
      throw UnsupportedMessageException.create();
    }
    return section;
  }
}
