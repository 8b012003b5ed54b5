package org.ellipsisjs.typescript.grammar;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.syntax.Characters;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.typescript.project.CompilerOptions;
import org.ellipsisjs.typescript.project.CompilerOptions.JsxRuntime;
import org.jspecify.annotations.Nullable;

/** Makes the call that an element stands for: https://www.typescriptlang.org/tsconfig/#jsx */
final class JsxFactory extends ReadingPart {
  private static final Pattern PRAGMA =
      Pattern.compile("(?i)@(jsx|jsxFrag|jsxImportSource|jsxRuntime)[ \\t]+([^\\s*]+)");
  private static final String CREATE_ELEMENT = "createElement";

  private final JsxRuntime runtime;
  private final String importSource;
  private final String factory;
  private final String fragment;

  /** The runtime's exports that elements use, and where each is first needed. */
  private final Map<String, TreeMaker> imports = new LinkedHashMap<>();

  private @Nullable Source lines;

  JsxFactory(TypedReading reading) {
    super(reading);
    CompilerOptions.Jsx options = reading.format.options().jsx();
    Map<String, String> pragmas = new HashMap<>();
    for (Matcher found = PRAGMA.matcher(lexer.text()).region(0, reading.firstToken);
        found.find(); ) {
      pragmas.put(found.group(1).toLowerCase(Locale.ROOT), found.group(2));
    }
    String source = pragmas.getOrDefault("jsximportsource", options.importSource());
    String named = pragmas.getOrDefault("jsx", options.factory());
    runtime =
        runtimeOf(
            options.runtime(),
            pragmas.getOrDefault("jsxruntime", ""),
            source != null,
            named != null);
    importSource = Objects.requireNonNullElse(source, "react");
    factory = Objects.requireNonNullElse(named, "React.createElement");
    fragment =
        pragmas.getOrDefault(
            "jsxfrag", Objects.requireNonNullElse(options.fragment(), fragmentOf(factory)));
  }

  private static String fragmentOf(String factory) {
    return factory.endsWith("." + CREATE_ELEMENT)
        ? factory.substring(0, factory.lastIndexOf('.')) + ".Fragment"
        : "React.Fragment";
  }

  private JsxRuntime runtimeOf(
      JsxRuntime option, String pragma, boolean hasSource, boolean hasFactory) {
    if (pragma.equals("classic")) {
      return JsxRuntime.CLASSIC;
    } else if (!pragma.isEmpty() && !pragma.equals("automatic")) {
      int start = lexer.text().indexOf(pragma);
      throw new ParseError(
          "Unknown @jsxRuntime: expected classic or automatic", start, start + pragma.length());
    } else if (option == JsxRuntime.DEVELOPMENT) {
      return option;
    }
    boolean isClassic = option == JsxRuntime.CLASSIC || (option == JsxRuntime.UNSET && hasFactory);
    return isClassic && pragma.isEmpty() && !hasSource ? JsxRuntime.CLASSIC : JsxRuntime.AUTOMATIC;
  }

  /** The tag is null for a fragment. */
  Expression create(
      TreeMaker make,
      @Nullable Expression tag,
      List<PropertySyntax> attributes,
      List<Expression> children) {
    TreeMaker opening = new TreeMaker(make.start(), make.start() + 1);
    if (runtime == JsxRuntime.CLASSIC) {
      Expression type = tag != null ? tag : named(opening, fragment);
      return classic(make, named(opening, factory), type, attributes, children);
    }
    Expression type = tag != null ? tag : imported(opening, "Fragment");
    int key = indexOfKey(attributes);
    // The runtime's own function cannot tell which of a spread key and a written one came last.
    if (attributes.subList(0, Math.max(key, 0)).stream().anyMatch(each -> each.key() == null)) {
      return classic(make, imported(opening, CREATE_ELEMENT), type, attributes, children);
    }
    List<PropertySyntax> properties = new ArrayList<>(attributes);
    Expression keyValue = key < 0 ? null : properties.remove(key).value();
    boolean isList =
        children.size() > 1
            || (children.size() == 1 && children.get(0) instanceof Expression.Spread);
    if (!children.isEmpty()) {
      properties.add(make.property("children", isList ? make.array(children) : children.get(0)));
    }
    List<Expression> arguments = new ArrayList<>(List.of(type, make.object(properties)));
    if (runtime == JsxRuntime.DEVELOPMENT) {
      Collections.addAll(
          arguments,
          keyValue == null ? opening.undefined() : keyValue,
          opening.truth(isList),
          place(opening));
      return make.call(imported(opening, "jsxDEV"), arguments);
    } else if (keyValue != null) {
      arguments.add(keyValue);
    }
    return make.call(imported(opening, isList ? "jsxs" : "jsx"), arguments);
  }

  private static int indexOfKey(List<PropertySyntax> attributes) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).key() instanceof StringLiteral name && name.value().equals("key")) {
        return i;
      }
    }
    return -1;
  }

  private static Expression classic(
      TreeMaker make,
      Expression function,
      Expression type,
      List<PropertySyntax> attributes,
      List<Expression> children) {
    Expression properties =
        attributes.isEmpty()
            ? new Expression.NullLiteral(make.start(), make.start())
            : make.object(attributes);
    List<Expression> arguments = new ArrayList<>(List.of(type, properties));
    arguments.addAll(children);
    return make.call(function, arguments);
  }

  private Expression place(TreeMaker make) {
    if (lines == null) {
      lines = Source.newBuilder("ellipsis", lexer.text(), "").cached(false).build();
    }
    return make.object(
        List.of(
            make.property("fileName", make.string(reading.format.name())),
            make.property("lineNumber", make.number(lines.getLineNumber(make.start()))),
            make.property("columnNumber", make.number(lines.getColumnNumber(make.start())))));
  }

  private Expression named(TreeMaker make, String name) {
    if (name.equals("null")) {
      return new Expression.NullLiteral(make.start(), make.end());
    }
    return entity(make, List.of(name.split("\\.", -1)));
  }

  /** A name with dots, as a tag or a factory has it. */
  Expression entity(TreeMaker make, List<String> path) {
    String first = path.get(0);
    if (first.isEmpty()
        || !Characters.isIdentifierStart(first.codePointAt(0))
        || !first.codePoints().allMatch(Characters::isIdentifierPart)) {
      throw error("'" + String.join(".", path) + "' cannot make an element: expected a name", make);
    }
    return make.path(
        first.equals("this") ? make.self() : reading.reference(make.name(first)), path);
  }

  private Expression imported(TreeMaker make, String export) {
    imports.putIfAbsent(export, make);
    return make.name("%" + export);
  }

  /** For when the text has been read. */
  void importRuntime() {
    imports.forEach(
        (export, make) -> {
          String file = runtime == JsxRuntime.DEVELOPMENT ? "/jsx-dev-runtime" : "/jsx-runtime";
          String specifier = export.equals(CREATE_ELEMENT) ? importSource : importSource + file;
          Identifier local = make.name("%" + export);
          if (core.isModule()) {
            core.addImport(specifier, export, local);
          } else {
            Expression module = make.call(make.name("require"), make.string(specifier));
            reading.top.hoist(
                make.declare(DeclarationKind.VAR, local, make.member(module, export)));
          }
        });
  }
}
