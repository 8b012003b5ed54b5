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


def as_es5(text):
    """For engines without classes."""
    script = ("const ts = require(process.argv[1]), text = require('fs').readFileSync(0, 'utf8');"
              "process.stdout.write(ts.transpile(text, { target: 'es5', downlevelIteration: true }))")
    return subprocess.run(["node", "-e", script, PACKAGES / "typescript"], input=text, capture_output=True,
                          text=True, check=True).stdout


SUITES = {"octane": (OCTANE, octane), "awfy": (ARE_WE_FAST_YET, are_we_fast_yet), "npm": (NPM, npm)}
NAMES = [f"{suite}/{name}" for suite, (names, _) in SUITES.items() for name in names]


def script(program):
    suite, name = program.split("/")
    return SUITES[suite][1](name)
