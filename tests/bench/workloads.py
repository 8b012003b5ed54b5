"""Puts each whole program into one script that any engine can run. None of them is in this repository.

A script defines work(), which does one round of the program and throws if its result is wrong.
"""
import json
import os
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PACKAGES = ROOT / "tests/node_modules"

OCTANE = {
    "box2d": [], "code-load": [], "crypto": [], "deltablue": [], "earley-boyer": [],
    "gbemu": ["gbemu-part1", "gbemu-part2"], "navier-stokes": [], "pdfjs": [], "raytrace": [], "regexp": [],
    "richards": [], "splay": [], "typescript": ["typescript", "typescript-input", "typescript-compiler"],
    "zlib": ["zlib", "zlib-data"],
}

# The size of one round. Each is one for which the suite knows the right result.
ARE_WE_FAST_YET = {
    "bounce": 20, "cd": 10, "deltablue": 500, "havlak": 1, "json": 2, "list": 20, "mandelbrot": 500,
    "nbody": 250000, "permute": 20, "queens": 20, "richards": 1, "sieve": 40, "storage": 10, "towers": 10,
}

REACT = {
    "react": "react/cjs/react.production.js",
    "react-dom": "react-dom/cjs/react-dom.production.js",
    "react-dom/server": "react-dom/cjs/react-dom-server-legacy.browser.production.js",
}
NPM = {
    "typescript": {"typescript": "typescript/lib/typescript.js"},
    "react": REACT,
    "lodash": {"lodash": "lodash/lodash.js"},
    "json": {},
}

# The packages that each driver in es5/ requires.
LIBRARIES = {
    "acorn": {"acorn": "acorn/dist/acorn.js"},
    "decimal": {"decimal.js": "decimal.js/decimal.js"},
    "handlebars": {"handlebars": "handlebars/dist/handlebars.js"},
    "immutable": {"immutable": "immutable/dist/immutable.js"},
    "jmespath": {"jmespath": "jmespath/jmespath.js"},
    "js-yaml": {"js-yaml": "js-yaml/dist/js-yaml.js"},
    "json-logic": {"json-logic-js": "json-logic-js/logic.js"},
    "lodash": {"lodash": "lodash/lodash.js"},
    "markdown-it": {"markdown-it": "markdown-it/dist/markdown-it.js"},
    "marked": {"marked": "marked/lib/marked.js"},
    "moment": {"moment": "moment/moment.js"},
    "papaparse": {"papaparse": "papaparse/papaparse.js"},
    "mustache": {"mustache": "mustache/mustache.js"},
}

# Never profile these or tune for them: they show whether a gain carries over to other code.
HELD_OUT = ["js-yaml", "markdown-it", "papaparse"]

# Without this name, Handlebars looks for the global object in a way that Nashorn lacks.
GLOBAL_THIS = "if (typeof globalThis === 'undefined') this.globalThis = this;\n"

# Those for which the compiler has minutes of work.
LARGE = {"octane/box2d", "octane/gbemu", "octane/pdfjs", "octane/typescript", "octane/zlib", "awfy/havlak",
         "npm/typescript"}

OCTANE_WORK = """
BenchmarkSuite.ResetRNG();
var parts = BenchmarkSuite.suites[0].benchmarks;
parts.forEach(function (part) { part.Setup(); });
function work() { parts.forEach(function (part) { part.run(); }); }
"""

LOADER = """
var load = (function (bodies) {
  var loaded = {};
  return function require(name) {
    if (!loaded[name]) {
      loaded[name] = { exports: {} };
      bodies[name].call(loaded[name].exports, loaded[name].exports, loaded[name], require);
    }
    return loaded[name].exports;
  };
})({%s});
"""


def checkout(variable, name):
    folder = Path(os.environ.get(variable, ROOT.parent / name))
    if not folder.is_dir():
        raise SystemExit(f"there is no checkout at {folder}: see docs/performance.md, or set {variable}")
    return folder


def bundle(modules):
    """The libraries see no host, so that every engine runs the same code."""
    return "var process = undefined;" + LOADER % ",".join(
        f"{json.dumps(name)}: function (exports, module, require) {{\n{text}\n}}" for name, text in modules.items())


def octane(name):
    folder = checkout("OCTANE_HOME", "octane")
    files = ["base", *(OCTANE[name] or [name])]
    # zlib's code chooses its host by these names.
    shell = "var require, read = function () {}, print = print || function () {}; require = process = undefined;\n"
    return "var process;" + shell + "\n".join((folder / f"{file}.js").read_text() for file in files) + OCTANE_WORK


def are_we_fast_yet(name):
    folder = checkout("AWFY_HOME", "are-we-fast-yet") / "benchmarks/JavaScript"
    modules = {f"./{file}": (folder / f"{file}.js").read_text() for file in ("benchmark", "som", name)}
    return bundle(modules) + f"""
var benchmark = load('./{name}').newInstance();
function work() {{
  if (!benchmark.innerBenchmarkLoop({ARE_WE_FAST_YET[name]})) throw new Error('wrong result');
}}"""


def npm(name):
    modules = {module: (PACKAGES / file).read_text() for module, file in NPM[name].items()}
    modules["job"] = (HERE / "jobs" / f"{name}.js").read_text()
    return bundle(modules) + "var work = load('job');"


def package_text(file):
    if not (PACKAGES / file).exists():
        raise SystemExit(f"{file} is missing: run npm --prefix tests ci")
    return (PACKAGES / file).read_text()


def driver(name):
    modules = {module: package_text(file) for module, file in LIBRARIES.get(name, {}).items()}
    if name == "acorn":
        modules["source"] = f"module.exports = {json.dumps(package_text('json-logic-js/logic.js'))};"
    if name != "once":
        modules["samples"] = (HERE / "es5/samples.js").read_text()
    modules["driver"] = (HERE / "es5" / f"{name}.js").read_text()
    prelude = GLOBAL_THIS if name == "handlebars" else ""
    return prelude + bundle(modules) + "var work = load('driver');"


def as_es5(text):
    """For engines without classes."""
    script = ("const ts = require(process.argv[1]), text = require('fs').readFileSync(0, 'utf8');"
              "process.stdout.write(ts.transpile(text, { target: 'es5', downlevelIteration: true }))")
    return subprocess.run(["node", "-e", script, PACKAGES / "typescript"], input=text, capture_output=True,
                          text=True, check=True).stdout


SUITES = {"octane": (OCTANE, octane), "awfy": (ARE_WE_FAST_YET, are_we_fast_yet), "npm": (NPM, npm),
          "library": (LIBRARIES, driver)}
NAMES = [f"{suite}/{name}" for suite, (names, _) in SUITES.items() for name in names]


def script(program):
    suite, name = program.split("/")
    return SUITES[suite][1](name)
