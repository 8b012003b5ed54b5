"""The scripts that `no-flags` runs. Each defines round(size), which returns its result as a string."""
import hashlib

import workloads
from workloads import HELD_OUT, HERE

PROGRAMS = ["lodash", "handlebars", "marked", "moment", "acorn", "decimal", "json-logic", "jmespath", "pricing",
            "access-log", "richards", "raytrace", "nbody"]
# A whole run has no time for these, so they run only when named.
EXTRA = ["mustache", "deltablue"]
KERNELS = sorted(file.stem for file in (HERE / "kernels").glob("*.js"))
GROUPS = {"programs": PROGRAMS, "held-out": HELD_OUT, "extra": EXTRA, "kernels": KERNELS, "once": ["once"]}

# Octane's programs check their own results. The number is the runs in one round.
OCTANE = {"richards": 4, "deltablue": 2, "raytrace": 1}

# Nashorn lacks it. A kernel calls it only as it sets up.
FILL = """
if (!Array.prototype.fill) Object.defineProperty(Array.prototype, 'fill', { value: function (value) {
  for (var i = 0; i < this.length; i++) this[i] = value;
  return this;
} });
"""

NBODY_WORK = """
var NBodySystem = load('./nbody').NBodySystem;
function work() {
  var system = new NBodySystem();
  for (var step = 0; step < 1000; step++) system.advance(0.01);
  return system.energy();
}"""


def kernel_checksum(name):
    lines = (HERE / "checksums.txt").read_text().splitlines()
    return int(dict(line.split() for line in lines if not line.startswith("#"))[name])


def kernel_text(name):
    return (HERE / "kernels" / f"{name}.js").read_text()


def has_es5_form(name):
    """Rest and spread could be transpiled too, but the kernel would no longer measure them."""
    return name not in KERNELS or not any(word in kernel_text(name) for word in ("...", "Array.from"))


def as_es5(text, folder):
    """The transpiler is slow to start, so its output is kept."""
    kept = folder / f"transpiled-{hashlib.sha256(text.encode()).hexdigest()[:16]}.js"
    if not kept.exists():
        kept.write_text(workloads.as_es5(text))
    return kept.read_text()


def nbody(folder):
    """The suite knows the result only of a round that is far too long, so the system is driven directly."""
    suite = workloads.checkout("AWFY_HOME", "are-we-fast-yet") / "benchmarks/JavaScript"
    modules = {f"./{file}": (suite / f"{file}.js").read_text() for file in ("benchmark", "nbody")}
    modules["./nbody"] += "\nexports.NBodySystem = NBodySystem;"
    return as_es5(workloads.bundle(modules), folder) + NBODY_WORK


def text_of(name, es5, folder):
    if name in KERNELS:
        text = f"var run = (function () {{\n{kernel_text(name)}return run;\n}})();"
        if es5:
            text = (FILL if ".fill(" in text else "") + as_es5(text, folder)
        return text + "\nfunction round(size) { return String(run(size)); }\n"
    if name in OCTANE:
        return workloads.octane(name) + (
            f"function round() {{ for (var i = 0; i < {OCTANE[name]}; i++) work(); return 'checked'; }}\n")
    return (nbody(folder) if name == "nbody" else workloads.driver(name)) + "\nfunction round() { return String(work()); }\n"


def write(name, es5, folder):
    """A program is the same ES5 for every engine. Only a kernel has two forms."""
    folder.mkdir(parents=True, exist_ok=True)
    es5 = es5 and name in KERNELS
    script, text = folder / f"{name}{'.es5' if es5 else ''}.js", text_of(name, es5, folder)
    # Another run may be reading it.
    if not script.exists() or script.read_text() != text:
        script.write_text(text)
    return script
