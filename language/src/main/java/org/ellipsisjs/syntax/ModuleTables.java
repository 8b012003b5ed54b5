package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ModuleEntries.Leniency;
import org.ellipsisjs.syntax.tree.ModuleEntries.Request;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** Collects the imports and exports of a module, and sorts them into its entries. */
final class ModuleTables {
  private record Export(String exportName, Identifier local) {}

  /** A request in the text. With {@code locals}, it is there only for the sake of those names. */
  private record Mention(Request request, int start, @Nullable Collection<String> locals) {}

  private final List<Mention> mentions = new ArrayList<>();
  private final List<Identifier> bindings = new ArrayList<>();
  private final Map<String, ModuleEntries.Import> imports = new LinkedHashMap<>();
  private final Set<String> exportedNames = new HashSet<>();
  private final List<Export> exports = new ArrayList<>();
  private final List<ModuleEntries.IndirectExport> indirectExports = new ArrayList<>();
  private final List<Request> starExports = new ArrayList<>();

  void addRequest(Request request, int start, @Nullable Collection<String> locals) {
    mentions.add(new Mention(request, start, locals));
  }

  void addBinding(Identifier local) {
    bindings.add(local);
  }

  void addImport(Request request, @Nullable String importName, String local) {
    imports.put(local, new ModuleEntries.Import(request, importName, local));
  }

  /** An import that the text does not spell out. */
  void addFirstImport(Request request, String importName, Identifier local) {
    mentions.add(0, new Mention(request, local.start(), null));
    addBinding(local);
    addImport(request, importName, local.name());
  }

  Set<String> importedNames() {
    return imports.keySet();
  }

  void claim(String exportName, Syntax at) {
    if (!exportedNames.add(exportName)) {
      throw Productions.error("Duplicate export of '" + exportName + "'", at);
    }
  }

  void addExport(String exportName, String localName, Syntax at) {
    exports.add(new Export(exportName, new Identifier(at.start(), at.end(), localName)));
  }

  void addReexport(String exportName, Request request, @Nullable String importName) {
    indirectExports.add(new ModuleEntries.IndirectExport(exportName, request, importName));
  }

  void addStarExport(Request request) {
    starExports.add(request);
  }

  boolean hasExports() {
    return !exportedNames.isEmpty() || !starExports.isEmpty();
  }

  /** The names that the imports declare. */
  List<Identifier> bindings() {
    List<Identifier> kept = new ArrayList<>();
    for (Identifier binding : bindings) {
      if (imports.containsKey(binding.name())) {
        kept.add(binding);
      }
    }
    return kept;
  }

  ModuleEntries entries(Scope scope, @Nullable Additions additions) {
    Leniency leniency = additions == null ? Leniency.NONE : additions.leniency();
    Set<String> needed = new HashSet<>();
    List<ModuleEntries.LocalExport> localExports = new ArrayList<>();
    for (Export export : exports) {
      String local = export.local().name();
      ModuleEntries.Import imported = imports.get(local);
      if (imported != null) {
        needed.add(local);
        addReexport(export.exportName(), imported.request(), imported.importName());
      } else if (scope.get(local) != null) {
        localExports.add(new ModuleEntries.LocalExport(export.exportName(), local));
      } else if (additions == null || !additions.isType(local)) {
        throw Productions.error("Export '" + local + "' is not defined in module", export.local());
      }
    }
    List<ModuleEntries.Import> used = new ArrayList<>();
    for (ModuleEntries.Import entry : imports.values()) {
      if (!leniency.guessesTypes()
          || Objects.requireNonNull(scope.get(entry.localName())).isReferenced()) {
        needed.add(entry.localName());
        used.add(entry);
      }
    }
    Map<Request, Integer> requests = requests(leniency.guessesTypes() ? needed : null);
    return new ModuleEntries(
        List.copyOf(requests.keySet()),
        List.copyOf(used),
        List.copyOf(localExports),
        List.copyOf(indirectExports),
        List.copyOf(starExports),
        Map.copyOf(requests),
        leniency);
  }

  /** Where each is first made. With no names given, all are needed. */
  private Map<Request, Integer> requests(@Nullable Set<String> needed) {
    Map<Request, Integer> requests = new LinkedHashMap<>();
    for (Mention mention : mentions) {
      Collection<String> locals = mention.locals();
      if (needed == null || locals == null || !Collections.disjoint(needed, locals)) {
        requests.putIfAbsent(mention.request(), mention.start());
      }
    }
    return requests;
  }
}
