"""Turns the records of `no-flags` into Markdown."""
import json
import statistics

from no_flags_scripts import GROUPS

TITLES = {"node": "Node", "rhino": "Rhino", "nashorn": "Nashorn", "nashorn-optimistic": "Nashorn, optimistic",
          "nashorn-pessimistic": "Nashorn, pessimistic", "graaljs": "GraalJS",
          "ellipsis": "Ellipsis, `Script`", "ellipsis-javax": "Ellipsis, `javax.script`"}
ENTRIES = {"ellipsis": "`Script`", "ellipsis-javax": "`javax.script`"}
OLDER = ("rhino", "nashorn", "nashorn-optimistic", "nashorn-pessimistic")
NODE = ("node",)
BETTER = "the better of Rhino and Nashorn"
NAMED_WRAPPER = "wrapper-named"
FORWARDING_WRAPPERS = ("wrapper-spread", "wrapper-apply")
EARLY, LATE = 0, -1


def read(files):
    """Lines that are not records are ignored, so a file may hold its report too."""
    return [json.loads(line) for file in files for line in file.read_text().splitlines() if line.startswith("{")]


def number(value):
    return f"{value:.{0 if value >= 100 else 1 if value >= 10 else 2 if value >= 0.1 else 3}f}"


def markdown(heading, rows):
    lines = [heading, ["---"] + ["---:"] * (len(heading) - 1), *rows]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)


class Results:
    def __init__(self, records):
        # The last record of a script on an engine wins.
        self.records = {(record["name"], record["engine"]): record for record in records}

    def names(self, group):
        return [name for name in GROUPS[group] if any((name, engine) in self.records for engine in TITLES)]

    def engines(self, names):
        return [engine for engine in TITLES if any((name, engine) in self.records for name in names)]

    def figure(self, name, engine, mark, key="nanos"):
        """None if the engine failed, or did not run the script."""
        figures = self.records.get((name, engine), {}).get("figures")
        return figures[mark].get(key) if figures else None

    def failed(self, name, engine):
        return "failure" in self.records.get((name, engine), {})

    def cell(self, name, engine, mark, unit=1, key="nanos"):
        figure = self.figure(name, engine, mark, key)
        return "failed" if self.failed(name, engine) else "" if figure is None else number(figure / unit)

    def ratio(self, name, engine, peers, mark):
        """Over the fastest of the peers that finished."""
        own = self.figure(name, engine, mark)
        theirs = [figure for peer in peers if (figure := self.figure(name, peer, mark))]
        return own / min(theirs) if own and theirs else None

    def ratios(self, names, engine, peers, mark):
        return {name: ratio for name in names if (ratio := self.ratio(name, engine, peers, mark))}

    def warm_up(self, names, mark):
        """It names every warm-up, so that a mixture of runs shows."""
        seconds = {record["marks"][mark] for (name, engine), record in self.records.items()
                   if name in names and engine != "node"}
        return " or ".join(f"{s:g}" for s in sorted(seconds)) + " s" if seconds else "the warm-up"

    def wrapper_ratio(self, name, engine):
        own, named = (self.figure(kernel, engine, LATE) for kernel in (name, NAMED_WRAPPER))
        return own / named if own and named else None


def setups(results):
    found = {engine: sorted({r["setup"] for r in results.records.values() if r["engine"] == engine})
             for engine in TITLES}
    return "\n".join(f"- {TITLES[engine]}: {'; or '.join(lines)}" for engine, lines in found.items() if lines)


def times(results, names, mark, unit, baselines):
    engines = results.engines(names)
    entry = next((engine for engine in ENTRIES if engine in engines), None)
    columns = {title: ratios for title, peers in baselines.items()
               if (ratios := results.ratios(names, entry, peers, mark))}
    rows = [[name, *(results.cell(name, engine, mark, unit) for engine in engines),
             *(number(ratios[name]) if name in ratios else "" for ratios in columns.values())] for name in names]

    def mean(ratios):
        return number(statistics.geometric_mean(ratios.values())) if ratios else ""

    if columns:
        rows.append(["Geometric mean", *[""] * len(engines), *map(mean, columns.values())])
    if "Node" in baselines and "node" in engines:
        rows.append(["Geometric mean over Node", *(mean(results.ratios(names, e, NODE, mark)) for e in engines),
                     *[""] * len(columns)])
    return markdown(["", *(TITLES[e] for e in engines), *(f"{ENTRIES[entry]} over {c}" for c in columns)], rows)


def allocations(results, names):
    engines = [engine for engine in results.engines(names) if engine != "node"]
    rows = [[name, *(results.cell(name, engine, LATE, key="bytes") for engine in engines)] for name in names]
    return markdown(["", *(TITLES[engine] for engine in engines)], rows) if engines else ""


def wrappers(results):
    engines = results.engines([NAMED_WRAPPER])
    rows = [[name, *(number(ratio) if (ratio := results.wrapper_ratio(name, engine)) else "" for engine in engines)]
            for name in FORWARDING_WRAPPERS]
    return markdown(["", *(TITLES[engine] for engine in engines)], rows) if engines else ""


def targets(results):
    rows = []

    def add(label, target, cell):
        cells = [cell(engine) for engine in ENTRIES]
        if any(cells):
            rows.append([label, target, *cells])

    def summary(names, peers, mark, worst=False):
        def cell(engine):
            ratios = results.ratios(names, engine, peers, mark)
            failures = sum(results.failed(name, engine) for name in names)
            notes = [f"{failures} failed"] if failures else []
            if not ratios:
                return "".join(notes)
            if worst:
                name = max(ratios, key=ratios.get)
                return f"{number(ratios[name])} ({', '.join([name, *notes])})"
            notes.insert(0, f"{len(ratios)} of {len(names)}")
            return f"{number(statistics.geometric_mean(ratios.values()))} ({', '.join(notes)})"
        return cell

    def wrapper(name):
        def cell(engine):
            ratio = results.wrapper_ratio(name, engine)
            return f"{number(ratio)} ({results.figure(name, engine, LATE, 'bytes'):.0f} bytes)" if ratio else ""
        return cell

    for group, title in (("programs", "Programs"), ("held-out", "Held-out programs")):
        names = GROUPS[group]
        add(f"{title} after {results.warm_up(names, LATE)}, over {BETTER}", "0.5", summary(names, OLDER, LATE))
        add("The worst of them", "1.0", summary(names, OLDER, LATE, worst=True))
        add(f"{title} after {results.warm_up(names, LATE)}, over Node", "4", summary(names, NODE, LATE))
        add(f"{title} after {results.warm_up(names, EARLY)}, over {BETTER}", "0.7", summary(names, OLDER, EARLY))
    add("Kernels over Node", "1.5", summary(GROUPS["kernels"], NODE, LATE))
    for name in FORWARDING_WRAPPERS:
        add(f"{name} over {NAMED_WRAPPER}", "1.5 (0 bytes)", wrapper(name))
    add("A script that runs once (ms)", "", lambda engine: results.cell("once", engine, LATE, 1e6))
    return markdown(["", "At most", *ENTRIES.values()], rows) if rows else ""


def render(records):
    results = Results(records)
    sections = {"Targets (geometric means)": targets(results), "Engines": setups(results)}
    for group, title in (("programs", "Programs"), ("held-out", "Held-out programs"), ("extra", "Extra programs")):
        if names := results.names(group):
            for mark, baselines in ((LATE, {"the better": OLDER, "Node": NODE}), (EARLY, {"the better": OLDER})):
                sections.setdefault(f"{title} after {results.warm_up(names, mark)} (ms for a round)",
                                    times(results, names, mark, 1e6, baselines))
    if names := results.names("kernels"):
        sections[f"Kernels after {results.warm_up(names, LATE)} (ns for an iteration)"] = times(
            results, names, LATE, 1, {"Node": NODE})
        sections["Kernels (bytes allocated in an iteration)"] = allocations(results, names)
        sections["A forwarding wrapper, over the same call with named parameters"] = wrappers(results)
    if names := results.names("once"):
        sections["A script that runs once (ms for the whole process)"] = times(results, names, LATE, 1e6, {})
    sections["Failures"] = "\n".join(f"- {name} on {TITLES[engine]}: {record['failure']}"
                                     for (name, engine), record in results.records.items() if "failure" in record)
    return "\n\n".join(f"### {title}\n\n{text}" for title, text in sections.items() if text)
