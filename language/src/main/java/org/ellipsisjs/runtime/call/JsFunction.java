package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.SourceSection;
import java.util.regex.Pattern;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** A closure or a built-in. Its properties are created when something first looks at them. */
public final class JsFunction extends JsObject {
  private static final Pattern NATIVE_NAME =
      Pattern.compile("([gs]et )?([A-Za-z_$][\\w$]*|\\[[\\w.]+])");

  // Compiled code reads these fields: in a large method HotSpot would not inline their getters.
  public final FunctionCode code;
  public final Realm realm;
  public final Object[] environment;

  private @Nullable JsObject homeObject;
  private @Nullable Object data;
  private @Nullable Assumption samePrototype;

  public JsFunction(JsObject prototype, FunctionCode code, Realm realm, Object[] environment) {
    super(ObjectKind.FUNCTION, prototype);
    this.code = code;
    this.realm = realm;
    this.environment = environment;
  }

  /** Whether a function that is still lazy could own this key. */
  public static boolean mayBeBornWith(Object key) {
    return Keys.equal(key, Keys.LENGTH)
        || Keys.equal(key, Keys.NAME)
        || Keys.equal(key, Keys.PROTOTYPE)
        || Keys.equal(key, Keys.ARGUMENTS)
        || Keys.equal(key, Keys.CALLER);
  }

  public FunctionCode code() {
    return code;
  }

  public Realm realm() {
    return realm;
  }

  public Object[] environment() {
    return environment;
  }

  public @Nullable JsObject homeObject() {
    return homeObject;
  }

  public void setHomeObject(JsObject object) {
    homeObject = object;
  }

  /** A class's instance elements, or the {@link NativeClosure} that this function runs. */
  public @Nullable Object data() {
    return data;
  }

  public void setData(Object value) {
    data = value;
  }

  /** Holds while its shape has the property {@code prototype}, with the value that it has now. */
  public Assumption samePrototype() {
    if (samePrototype == null) {
      samePrototype = Assumption.create("unchanged prototype");
    }
    return samePrototype;
  }

  /** Ends {@link #samePrototype}. */
  public void prototypeChanges() {
    if (samePrototype != null) {
      CompilerDirectives.transferToInterpreter();
      samePrototype.invalidate();
      samePrototype = null;
    }
  }

  /** The length that the function was born with. */
  public int initialLength() {
    return data instanceof NativeClosure closure ? closure.length() : code.length();
  }

  /** The name that the function was born with. */
  public String initialName() {
    return data instanceof NativeClosure closure ? closure.name() : code.name();
  }

  /** What {@code Function.prototype.toString} gives. */
  @TruffleBoundary
  public String sourceText() {
    SourceSection section = code.sourceSection();
    if (section != null) {
      return section.getCharacters().toString();
    }
    // The text must parse as a NativeFunction, which a name such as "get $&" would prevent.
    String name = NATIVE_NAME.matcher(initialName()).matches() ? initialName() : "";
    return "function " + name + "() { [native code] }";
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    return isUntouched() && !mayBeBornWith(key) ? null : super.peekOwn(key);
  }

  /** As in V8, a sloppy function's {@code arguments} and {@code caller} look like values. */
  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    PropertyDescriptor own = super.getOwnProperty(key);
    boolean isLive =
        code.form() == FunctionCode.Form.SLOPPY_FUNCTION
            && (Keys.equal(key, Keys.ARGUMENTS) || Keys.equal(key, Keys.CALLER));
    return isLive && own != null && own.isAccessor()
        ? PropertyDescriptor.data(Calls.call(own.getterOrUndefined(), this), Attributes.NONE)
        : own;
  }

  @Override
  protected void populate() {
    BornProperties.define(
        this,
        data instanceof NativeClosure closure ? Strings.of(closure.name()) : code.nameValue());
  }

  @Override
  public Object invoke(Object[] frame) {
    return FunctionRoot.call(code.target(), frame);
  }

  /** Whether its properties are still only those that it was born with. */
  public boolean isUntouched() {
    return hasRootShape(ObjectKind.FUNCTION);
  }
}
