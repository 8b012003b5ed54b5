package org.ellipsisjs.typescript.declarations;

import java.util.function.Function;
import org.ellipsisjs.spi.DeclarationWriter.Granted;
import org.ellipsisjs.typescript.declarations.TypeTable.Aspect;

/** The state of writing one file, which the parts of the writer share. */
final class DeclarationFile {
  final Granted granted;
  final TypeTable table = new TypeTable();
  final SupportTypes support = new SupportTypes();
  final CopiedTypes copied = new CopiedTypes(this);
  final ResultTypes results = new ResultTypes(this);
  final ReferenceTypes references = new ReferenceTypes(this);
  final ArgumentTypes arguments = new ArgumentTypes(this);
  final VisibleMembers visible = new VisibleMembers(this);

  DeclarationFile(Granted granted) {
    this.granted = granted;
  }

  /** Declares an interface with the type parameters of the class, and gives its name. */
  String declareInterface(Class<?> type, Aspect aspect, Function<TypeUse, String> rest) {
    TypeUse self = TypeUse.generic(type);
    return table.declare(
        type,
        aspect,
        name -> "interface " + name + table.parameters(self.arguments()) + " " + rest.apply(self));
  }

  TsType declareAlias(Class<?> type, Aspect aspect, TsType meaning) {
    return TsType.of(table.declare(type, aspect, name -> "type " + name + " = " + meaning + ";"));
  }
}
