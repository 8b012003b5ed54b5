package org.ellipsisjs.nashorn;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** {@code new JavaImporter(java.util, java.io.File)}: its properties are the classes. */
final class JavaImporter extends JsObject {
  static final String NAME = "JavaImporter";

  private final Imports imports = new Imports();

  private JavaImporter() {
    super(ObjectKind.EXOTIC, Realm.current().namedIntrinsic(NAME + ".prototype"));
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Arguments call) {
    JavaImporter importer = new JavaImporter();
    add(importer, call);
    return importer;
  }

  @Builtin(of = NAME + ".prototype", name = "importPackage", length = 1)
  @Builtin(of = NAME + ".prototype", name = "importClass", length = 1)
  static void importMore(Arguments call) {
    if (!(call.receiver() instanceof JavaImporter importer)) {
      throw Errors.incompatibleReceiver("JavaImporter.prototype.importPackage", call.receiver());
    }
    add(importer, call);
  }

  private static void add(JavaImporter importer, Arguments call) {
    for (Object imported : call.from(0)) {
      if (!importer.imports.add(imported)) {
        throw Errors.typeError("%s is neither a Java package nor a class", Errors.quote(imported));
      }
    }
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    Object own = super.peekOwn(key);
    if (own != null || key instanceof Long) {
      return own;
    }
    return key instanceof Symbol ? null : imports.find(key.toString());
  }
}
