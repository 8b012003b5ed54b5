"""Finds a JDK, and the jars that a team gets by depending on Ellipsis."""
import os
import re
import shutil
import sys
from pathlib import Path

from workloads import ROOT

# These would be flags that the report does not name.
HIDDEN_OPTIONS = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "NODE_OPTIONS")
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in HIDDEN_OPTIONS}


def home_of(java):
    return Path(java).resolve().parent.parent


def java_version(jdk):
    release = jdk / "release"
    match = release.exists() and re.search(r'^JAVA_VERSION="(.*)"', release.read_text(), re.M)
    return match[1] if match and (jdk / "bin/javac").exists() else ""


def find_jdk_17():
    homes = [Path(os.environ.get("JAVA_HOME", "")), home_of(shutil.which("java") or ""),
             *sorted(Path("/usr/lib/jvm").glob("*"))]
    for home in homes:
        if java_version(home).split(".")[0] == "17":
            return home
    sys.exit("peers: found no JDK 17: pass --jdk")


def ellipsis_jars(folder):
    """What a Maven dependency on Ellipsis brings, without the launcher's own jars."""
    if folder is None:
        built = [jar for build in ("run/current", "quick/lib", "lib")
                 for jar in (ROOT / "launcher/target" / build).glob("classes/ellipsis-*.jar")]
        if not built:
            sys.exit("peers: build first, with mvn -Dquick -pl launcher -am package")
        folder = max(built, key=lambda jar: jar.stat().st_mtime).parent.parent
    jars = [jar.resolve() for pattern in ("*.jar", "classes/*.jar", "modules/*.jar")
            for jar in sorted(folder.glob(pattern)) if not re.search("jline|launcher", jar.name)]
    if not any(jar.name.startswith("ellipsis") for jar in jars):
        sys.exit(f"peers: there is no jar of Ellipsis in {folder}")
    return jars


def class_path(entries):
    return os.pathsep.join(map(str, entries))
