package org.ellipsisjs.launcher;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parsed arguments. Options end at the script's name; what follows belongs to the script. */
record CommandLine(
    Action action,
    Program program,
    List<String> arguments,
    Map<String, String> polyglotOptions,
    boolean sandbox,
    NodeOptions node) {

  enum Action {
    RUN,
    PRINT,
    CHECK,
    REPL,
    HELP,
    VERSION
  }

  private static final String EXPLAIN = "ellipsis.explain";
  static final String EXPLAIN_OUTPUT = "ellipsis.explain-output";

  static final String HELP =
      """
      Usage: ellipsis [options] [FILE | -] [arguments]
             ellipsis [options] -e CODE [arguments]
             ellipsis [options] test [PATHS] (see ellipsis test --help)
             ellipsis types [INTERFACES] (see ellipsis types --help)

      Runs a JavaScript file. With none, runs standard input, or a REPL if that is a terminal.
      As in Node, a file is CommonJS or an ES module by its name, its package and its syntax.

      Options:
        -e, --eval CODE       run CODE as a global script
        -p, --print CODE      run CODE and print its value
        -c, --check           check the syntax and run nothing
        -i, --interactive     start the REPL even if standard input is not a terminal
        -r, --require MODULE  require MODULE first
        --import MODULE       import MODULE first
        --no-warnings         print no warnings of the process
        --trace-warnings      print their stacks; --redirect-warnings=FILE appends them to FILE
        --disable-warning=ID  print none with that code or type
        --no-deprecation      drop warnings of deprecation; --throw-deprecation throws them,
                              --trace-deprecation prints their stacks, and
                              --pending-deprecation sets process.pendingDeprecation
        --unhandled-rejections=MODE
                              throw, strict, warn, warn-with-error-code or none, as in Node
        --env-file=FILE       add the variables of FILE to the environment
        --trace-exit          print the stack of a call to process.exit
        --title=TITLE         set process.title
        --test-reporter=NAME  report the tests of node:test as spec, tap or dot
        --test-only           run only those that are marked; --test-name-pattern=REGEXP by name
        --explain[=json]      when the program ends, list on standard error what each rest,
                              arguments, spread and apply site did, and why
        --explain-output=FILE write that report to FILE
        --enable-source-maps  show stack traces as the source maps of the code have them
        --allow-network-imports
                              let modules import from HTTP and HTTPS URLs
        --timeout=DURATION    stop the program after 500ms, 10s, 2m or the like, with status 124
        --memory-limit=SIZE   the same if it keeps more than 512k, 64m, 2g or the like
        --sandbox             allow nothing but loading modules from the program's folder
        --cpusampler          when the program ends, list the functions that took its time
        --inspect[=PORT]      let Chrome's DevTools connect on the loopback address
        --inspect-brk[=PORT]  the same, and wait for them before the first statement
        -v, --version         print the version, and which JIT is on
        -h, --help            print this text
        --GROUP.NAME[=VALUE]  set a polyglot option, such as --engine.Compilation=false
                              or --ellipsis.fast-paths=false
        --                    end the options

      As the only argument of the ./ellipsis script:
        --java-options        print the JVM options that embed this build in a Java program
        --java-home           print the JDK that those options are for

      Environment:
        NODE_OPTIONS          options that come before those of the command line
        ELLIPSIS_REPL_HISTORY the REPL's history file (~/.ellipsis_repl_history); none if empty
        ELLIPSIS_JAVA_TRACE   if set, an internal error also prints its Java stack trace
        ELLIPSIS_JAVA_HOME    the JDK for the ./ellipsis script, in place of its own search
        ELLIPSIS_JAVA_OPTS    more JVM options for the ./ellipsis script
        ELLIPSIS_FAST_START   if 0, the ./ellipsis script makes and uses no start-up cache
      """;

  static CommandLine parse(List<String> words) throws LaunchException {
    Deque<String> rest = new ArrayDeque<>(words);
    Map<String, String> polyglotOptions = new LinkedHashMap<>();
    Action action = Action.RUN;
    String code = null;
    boolean check = false;
    boolean sandbox = false;
    NodeOptions node = new NodeOptions();
    while (!rest.isEmpty() && rest.getFirst().startsWith("-") && !rest.getFirst().equals("-")) {
      String word = rest.removeFirst();
      if (word.equals("--")) {
        break;
      }
      int equals = word.startsWith("--") ? word.indexOf('=') : -1;
      String name = equals < 0 ? word : word.substring(0, equals);
      if (node.take(name, word, rest)) {
        continue;
      }
      if (GraalTools.isOption(name)) {
        GraalTools.add(name, word, polyglotOptions);
        continue;
      }
      switch (equals < 0
              || takesCode(name)
              || name.equals("--explain-output")
              || name.equals("--timeout")
              || name.equals("--memory-limit")
          ? name
          : word) {
        case "-h", "--help" -> action = Action.HELP;
        case "-v", "--version" -> action = Action.VERSION;
        case "-c", "--check" -> check = true;
        case "--sandbox" -> sandbox = true;
        case "--timeout" -> polyglotOptions.put(Timeout.OPTION, Timeout.milliseconds(word));
        case "--memory-limit" -> polyglotOptions.put(MemoryFlag.OPTION, MemoryFlag.bytes(word));
        case "-i", "--interactive" -> action = Action.REPL;
        case "--allow-network-imports", "--experimental-network-imports" ->
            polyglotOptions.put("ellipsis.network-imports", "true");
        case "--enable-source-maps" -> polyglotOptions.put("ellipsis.source-maps", "true");
        case "--explain", "--explain=text" -> polyglotOptions.put(EXPLAIN, "text");
        case "--explain=json" -> polyglotOptions.put(EXPLAIN, "json");
        case "--explain-output" -> {
          if (equals < 0 || equals == word.length() - 1) {
            throw LaunchException.usage(
                "--explain-output requires a file, as in --explain-output=FILE");
          }
          polyglotOptions.put(EXPLAIN_OUTPUT, word.substring(equals + 1));
          polyglotOptions.putIfAbsent(EXPLAIN, "text");
        }
        case "-e", "--eval", "-p", "--print", "-pe" -> {
          if (action == Action.RUN && !name.equals("-e") && !name.equals("--eval")) {
            action = Action.PRINT;
          }
          if (equals >= 0) {
            code = word.substring(equals + 1);
          } else if (rest.isEmpty()) {
            throw LaunchException.usage(name + " requires an argument");
          } else if (!takesCode(rest.getFirst())) {
            code = rest.removeFirst();
          }
        }
        default -> {
          if (!name.startsWith("--") || !name.contains(".")) {
            throw LaunchException.badOption(word);
          }
          polyglotOptions.put(name.substring(2), equals < 0 ? "true" : word.substring(equals + 1));
        }
      }
    }
    node.endOptions(words, rest.size());
    if (check && code != null) {
      throw LaunchException.usage("either --check or --eval can be used, not both");
    }
    Program program = code != null ? new Program.Inline(code) : takeScript(rest);
    if (action == Action.REPL && (check || !(program instanceof Program.StandardInput))) {
      throw LaunchException.usage("--interactive takes no program and no --check");
    }
    return new CommandLine(
        check && action == Action.RUN ? Action.CHECK : action,
        program,
        List.copyOf(rest),
        polyglotOptions,
        sandbox,
        node);
  }

  boolean startsRepl(boolean inputIsTerminal) {
    return action == Action.REPL
        || (action == Action.RUN
            && inputIsTerminal
            && program.equals(new Program.StandardInput(false)));
  }

  private static boolean takesCode(String option) {
    return List.of("-e", "--eval", "-p", "--print", "-pe").contains(option);
  }

  private static Program takeScript(Deque<String> rest) throws LaunchException {
    if (rest.isEmpty()) {
      return new Program.StandardInput(false);
    }
    String name = rest.removeFirst();
    return switch (name) {
      case "-" -> new Program.StandardInput(true);
      case "test" -> new Program.Tests();
      case "types" ->
          throw LaunchException.usage(
              "options go after types; for a file of that name, write ./types");
      default -> new Program.ScriptFile(name);
    };
  }
}
