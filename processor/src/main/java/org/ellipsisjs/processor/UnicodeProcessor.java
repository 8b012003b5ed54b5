package org.ellipsisjs.processor;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Writes the {@link UnicodeTables} beside the class that asks for them. */
@SupportedAnnotationTypes("org.ellipsisjs.unicode.GeneratedTables")
public final class UnicodeProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element reader : round.getElementsAnnotatedWith(annotation)) {
        UnicodeTables.all().forEach((name, table) -> write(reader, name, table));
      }
    }
    return false;
  }

  private void write(Element reader, String name, int[] table) {
    CharSequence home = processingEnv.getElementUtils().getPackageOf(reader).getQualifiedName();
    try (OutputStream out =
        processingEnv
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, home, name + ".bin", reader)
            .openOutputStream()) {
      out.write(PackedTable.of(table, name.equals("properties")));
    } catch (IOException e) {
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, "Cannot write " + name + ": " + e.getMessage());
    }
  }
}
