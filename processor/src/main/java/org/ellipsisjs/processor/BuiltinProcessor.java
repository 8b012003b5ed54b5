package org.ellipsisjs.processor;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Generates {@code XBuiltins} beside each class {@code X} that declares built-ins, and one registry
 * of them all beside the module's {@code Extension}. {@code -Aellipsis.registry=false} leaves the
 * registry out, for a compilation that sees only some of the sources.
 */
@SupportedAnnotationTypes({RuntimeNames.BUILTIN, RuntimeNames.BUILTIN_LIST})
@SupportedOptions(BuiltinProcessor.REGISTRY_OPTION)
public final class BuiltinProcessor extends AbstractProcessor {
  static final String REGISTRY_OPTION = "ellipsis.registry";

  private final Map<String, Element> declared = new HashMap<>();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // Built-ins are written by hand, so the first round has them all.
    if (annotations.isEmpty()) {
      return false;
    }
    Elements elements = processingEnv.getElementUtils();
    List<TypeElement> roots = new ArrayList<>(ElementFilter.typesIn(round.getRootElements()));
    roots.sort(Comparator.comparing(type -> type.getQualifiedName().toString()));
    List<DeclaringClass> classes = new ArrayList<>();
    for (TypeElement root : roots) {
      List<Implementation> implementations = new ArrayList<>();
      collect(root, implementations);
      if (!implementations.isEmpty()) {
        String packageName = elements.getPackageOf(root).getQualifiedName().toString();
        DeclaringClass declaring =
            new DeclaringClass(packageName, root.getSimpleName().toString(), implementations);
        classes.add(declaring);
        write(declaring.generatedName(), BodiesSource.of(declaring), root);
      }
    }
    if (!"false".equals(processingEnv.getOptions().get(REGISTRY_OPTION))) {
      writeRegistry(roots, classes);
    }
    return false;
  }

  private void writeRegistry(List<TypeElement> roots, List<DeclaringClass> classes) {
    List<TypeElement> extensions = roots.stream().filter(BuiltinProcessor::isExtension).toList();
    if (extensions.size() != 1) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "A module with built-ins needs exactly one class that implements Extension");
      return;
    }
    Elements elements = processingEnv.getElementUtils();
    String home = elements.getPackageOf(extensions.get(0)).getQualifiedName().toString();
    write(home + "." + RegistrySource.NAME, RegistrySource.of(home, classes, elements));
  }

  private static boolean isExtension(TypeElement type) {
    return type.getInterfaces().stream()
        .anyMatch(implemented -> implemented.toString().equals(RuntimeNames.EXTENSION));
  }

  private void collect(Element element, List<Implementation> implementations) {
    Elements elements = processingEnv.getElementUtils();
    try {
      List<Declaration> declarations = Declaration.allOn(element, elements);
      if (!declarations.isEmpty()) {
        rejectDuplicates(element, declarations);
        implementations.add(Implementation.of(element, declarations, elements));
      }
    } catch (InvalidBuiltinException e) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.getMessage(), element);
    }
    element.getEnclosedElements().stream()
        .filter(member -> member instanceof TypeElement || !member.getAnnotationMirrors().isEmpty())
        .sorted(Comparator.comparingLong(this::sourcePosition))
        .forEachOrdered(member -> collect(member, implementations));
  }

  /** Needed because javac lists a class's nested classes ahead of its methods. */
  private long sourcePosition(Element element) {
    Trees trees = Trees.instance(processingEnv);
    TreePath path = trees.getPath(element);
    return path == null
        ? Diagnostic.NOPOS
        : trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }

  private void rejectDuplicates(Element element, List<Declaration> declarations)
      throws InvalidBuiltinException {
    for (Declaration declaration : declarations) {
      Element earlier = declared.putIfAbsent(declaration.identity(), element);
      if (earlier != null) {
        throw new InvalidBuiltinException(
            declaration.identity()
                + " is already declared by "
                + earlier.getEnclosingElement()
                + "."
                + earlier.getSimpleName());
      }
    }
  }

  private void write(String name, String source, Element... origins) {
    try (Writer writer = processingEnv.getFiler().createSourceFile(name, origins).openWriter()) {
      writer.write(source);
    } catch (IOException e) {
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, "Cannot write " + name + ": " + e.getMessage());
    }
  }
}
