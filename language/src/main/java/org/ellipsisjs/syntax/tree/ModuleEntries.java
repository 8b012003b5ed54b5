package org.ellipsisjs.syntax.tree;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a module imports and exports, sorted as in https://tc39.es/ecma262/#sec-parsemodule. An
 * import name of null means the namespace object.
 *
 * @param requests in source order, without repeats
 * @param specifierStarts where the text first makes each request
 */
public record ModuleEntries(
    List<Request> requests,
    List<Import> imports,
    List<LocalExport> localExports,
    List<IndirectExport> indirectExports,
    List<Request> starExports,
    Map<Request, Integer> specifierStarts,
    Leniency leniency) {
  /**
   * How a module with types links, where one text does not show which names are values.
   *
   * @param guessesTypes whether an unused import is dropped, and a re-export may lead nowhere
   * @param optionalImports local names that are undefined if they lead nowhere
   * @param unwrapsDefault whether CommonJS that is marked {@code __esModule} has its own default
   */
  public record Leniency(
      boolean guessesTypes, Set<String> optionalImports, boolean unwrapsDefault) {
    public static final Leniency NONE = new Leniency(false, Set.of(), false);
  }

  /** The local name of a default export that has none of its own. */
  public static final String DEFAULT_BINDING = "*default*";

  public record Request(String specifier, Map<String, String> attributes) {}

  public record Import(Request request, @Nullable String importName, String localName) {}

  public record LocalExport(String exportName, String localName) {}

  public record IndirectExport(String exportName, Request request, @Nullable String importName) {}
}
