# Finds a JDK and starts the launcher on it. Both ellipsis scripts source this, after they set:
#   self      the path of the script, which becomes process.execPath
#   current   the folder of the jars
#   store     a folder for the start-up cache
#   cache_folder  (a function) prints where in the store the cache for these jars goes
#   training  the program that the cache is made from

main=org.ellipsisjs.launcher.Main

say() { printf 'ellipsis: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }

# Sets major, patch and graalvm from the JDK in $1, or fails.
read_jdk() {
  [[ -x $1/bin/java && -f $1/release ]] || return 1
  local release pattern='JAVA_VERSION="(([0-9]+)(\.[0-9]+\.([0-9]+))?[^"]*)"'
  release=$(<"$1/release")
  [[ $release =~ $pattern ]] || return 1
  major=${BASH_REMATCH[2]} patch=${BASH_REMATCH[4]:-0}
  [[ $release == *GRAALVM_VERSION=* ]] && graalvm=true || graalvm=false
  ((major >= 17))
}

# The compiler jar refuses a JDK older than itself: see graal.compiler.version in pom.xml.
has_graal() { ((major == 25 && patch >= 3)); }

find_jdk() {
  if [[ -n ${ELLIPSIS_JAVA_HOME:-} ]]; then
    jdk=$ELLIPSIS_JAVA_HOME
    read_jdk "$jdk" || die "ELLIPSIS_JAVA_HOME is not a JDK 17 or later: $jdk"
    return
  fi
  local on_path fallback=''
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null) || true
  for jdk in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* \
    /opt/java/* /opt/*jdk* /opt/graalvm* {,~}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    ~/.sdkman/candidates/java/* ~/.jdks/* ~/.asdf/installs/java/*; do
    read_jdk "$jdk" || continue
    has_graal && return
    fallback=${fallback:-$jdk}
  done
  jdk=$fallback
  read_jdk "$jdk" || die "found no JDK 17 or later; install JDK 25, or set JAVA_HOME"
}

# Runs a command while no other copy does. The lock ends with the process, however that ends.
locked() {
  mkdir -p "$store"
  (
    if command -v flock >/dev/null; then flock 9; else perl -e 'flock STDIN, 2' <&9; fi
    "$@" </dev/null >&2 9>&-
  ) 9<>"$store/lock"
}

# Sets options to what Truffle needs on this JDK, beside a module path.
base_options() {
  options=()
  if has_graal; then
    options+=(-XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI)
  else
    options+=(-Dpolyglot.engine.WarnInterpreterOnly=false)
  fi
  ((major < 22)) || options+=(--enable-native-access=org.graalvm.truffle)
  ((major < 23)) || options+=(--sun-misc-unsafe-memory-access=allow)
}

# GraalVM has its compiler built in.
needs_compiler() { has_graal && ! $graalvm; }

# The language goes on the module path here, which leaves the class path to the user's program.
# The quoting is that of a java @argfile.
print_java_options() {
  local option words=()
  base_options
  needs_compiler && options+=("--upgrade-module-path=$current/compiler")
  options+=("--module-path=$current/modules:$current/classes")
  options+=("--add-modules=org.graalvm.polyglot,org.ellipsisjs")
  for option in "${options[@]}"; do
    option=${option//\\/\\\\}
    [[ $option == *[[:space:]\"\'\\#]* ]] && option=\"${option//\"/\\\"}\"
    words+=("$option")
  done
  printf '%s\n' "${words[*]}"
  [[ $(command -v java) -ef $jdk/bin/java ]] || say "these options are for $jdk/bin/java"
}

# --upgrade-module-path would turn class-data sharing off. A runtime image without the JDK's
# placeholder for the compiler needs no upgrade, so it can start from an ahead-of-time cache.
prepare_fast_start() {
  [[ ! -e $cache.tried ]] || return 0
  say "preparing the start-up cache"
  local log=$store/fast-start.log
  if [[ ! -d $image ]]; then
    rm -rf "$image.new"
    "$jdk/bin/jlink" --output "$image.new" --add-modules \
      java.se,jdk.internal.vm.ci,jdk.unsupported,jdk.management,jdk.jfr,jdk.zipfs,jdk.charsets >"$log" 2>&1 &&
      mv "$image.new" "$image"
  fi
  if [[ -d $image ]] && "${fast_java[@]}" "-XX:AOTCacheOutput=$cache.new" \
    "$main" --ellipsis.graal-delay=0 "$training" >"$log" 2>&1 && [[ -f $cache.new ]]; then
    mv "$cache.new" "$cache"
  else
    say "going on without it; the reason is in $log"
  fi
  touch "$cache.tried"
}

# The argument is a command that makes the jars ready.
start() {
  local prepare=$1
  shift
  find_jdk
  if [[ $* == --java-home ]]; then
    printf '%s\n' "$jdk"
    exit
  fi
  "$prepare"
  if [[ $* == --java-options ]]; then
    print_java_options
    exit
  fi

  # The JVM garbles arguments, variables and file names unless its locale is installed and UTF-8.
  # The launcher shows the program the variable as it was.
  if [[ $(locale charmap 2>&1) != UTF-8 ]]; then
    export ELLIPSIS_GIVEN_LC_ALL=${LC_ALL:-} LC_ALL=C.UTF-8
  fi

  lib=$(readlink -f "$current")
  base_options
  # With the usual first size, a run that loads a large package copies it several times.
  options+=(-XX:+UseParallelGC -XX:InitialRAMPercentage=4 -XX:-UsePerfData -cp "$lib/launcher.jar:$lib/classes/*")
  modules=$lib/modules
  # GraalVM's tools would slow every start, and the start-up cache is made without them.
  if [[ " $*" == *" --inspect"* || " $*" == *" --cpusampler"* ]]; then
    modules+=:$lib/tools
  fi
  java=("$jdk/bin/java" "${options[@]}" -p "$modules" --add-modules org.graalvm.polyglot)
  if needs_compiler; then
    java+=(--upgrade-module-path "$lib/compiler")
    if [[ ${ELLIPSIS_FAST_START:-1} != 0 && $modules == "$lib/modules" ]] &&
      mkdir -p "$store" 2>/dev/null && [[ -w $store ]]; then
      id=$(cksum <"$jdk/release")
      image=$store/jdk-${id%% *}
      cache=$(cache_folder)/jdk-${id%% *}.aot
      fast_java=("$image/bin/java" "${options[@]}" -p "$lib/modules:$lib/compiler"
        --add-modules "org.graalvm.polyglot,jdk.graal.compiler")
      [[ -e $cache.tried ]] || locked prepare_fast_start
      # A cache that no longer fits, as after moving the checkout, is ignored without a word.
      [[ -f $cache ]] && java=("${fast_java[@]}" "-XX:AOTCache=$cache" -Xlog:disable)
    fi
  fi
  read -ra extra <<<"${ELLIPSIS_JAVA_OPTS:-}"
  [[ $self == /* ]] || self=$PWD/${self#./}
  exec "${java[@]}" "-Dellipsis.command=$self" ${extra[@]+"${extra[@]}"} "$main" "$@"
}
