# shellcheck shell=bash
# What scripts/sisnet, scripts/install and the installed launcher share. Works with the bash 3.2 and BSD tools of macOS.
# JAVA_HOME picks the Java. SISNET_JAVA_OPTS adds JVM flags, as in SISNET_JAVA_OPTS=-Xmx8g.

fail() {
  printf 'sisnet: %s\n' "$1" >&2
  exit 2
}

# Sets $resolved to a path with its symbolic links followed.
resolve() {
  local link
  resolved=$1
  [[ $resolved == /* ]] || resolved=$PWD/$resolved
  while [[ -L $resolved ]]; do
    link=$(readlink "$resolved")
    [[ $link == /* ]] || link=${resolved%/*}/$link
    resolved=$link
  done
}

# Java decodes arguments and file names by the locale, and falls back to ASCII if that locale is not installed.
use_utf8() {
  local current=${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} letter=$'\303\251' candidate
  case $current in *.[Ii][Ss][Oo]* | *.[Ee][Uu][Cc]* | *.[Gg][Bb]* | *.[Kk][Oo][Ii]*) return ;; esac
  for candidate in C.UTF-8 en_US.UTF-8 "$current"; do
    export LC_ALL=C
    { LC_ALL=$candidate; } 2>/dev/null
    [[ ${#letter} != 1 ]] || return 0
  done
  LC_ALL=C
}

# Sets $java, and checks its version. That check costs a JVM start, so it is skipped if $java is the same file as $1,
# which is a link to a Java that is known to work.
find_java() {
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || fail "no Java in JAVA_HOME ($JAVA_HOME): point it at a JDK 25 or newer, or unset it"
  else
    java=$(command -v java) || fail "Java is missing: install a JDK 25 or newer, or set JAVA_HOME"
  fi
  [[ $java -ef $1 ]] && return
  local pattern='version "(1\.)?([0-9]+)'
  [[ $("$java" "${small[@]}" -version 2>&1 </dev/null) =~ $pattern ]] ||
    fail "$java is no working Java${space:+ under ulimit -v $space}: install a JDK 25 or newer, or set JAVA_HOME"
  ((BASH_REMATCH[2] >= 25)) ||
    fail "$java is Java ${BASH_REMATCH[2]}: install a JDK 25 or newer, or set JAVA_HOME"
}

# train JAR FILE: writes a class-data archive, which shortens every start. Java ignores one that was made by another
# Java or for another jar, but not one that is half written: rename FILE into place afterwards.
train() {
  exec "$java" "${flags[@]}" "-XX:ArchiveClassesAtExit=$2" -jar "$1" threshold --degrees regular --k 6
}

# launch LAUNCHER JAR ARCHIVE ARGUMENTS...: replaces this shell by sisnet. The class-data archive need not exist.
launch() {
  local jar=$2
  flags+=("-Dsisnet.launcher=$1")
  [[ ! -f $3 ]] || flags+=("-XX:SharedArchiveFile=$3")
  shift 3
  if [[ -t 1 ]]; then flags+=(-Dsisnet.terminal.out=true); else flags+=(-Dsisnet.terminal.out=false); fi
  if [[ -t 2 ]]; then flags+=(-Dsisnet.terminal.err=true); else flags+=(-Dsisnet.terminal.err=false); fi
  set -f
  # shellcheck disable=SC2086 # The user's flags are split at spaces.
  exec "$java" "${flags[@]}" ${SISNET_JAVA_OPTS:-} -jar "$jar" "$@"
}

# Under ulimit -v, the heap takes half of the address space. The rest is too little for the 1 GB that Java reserves for
# classes and the 64 MB that glibc reserves for each thread, so both are reduced. Maven's Java needs the same settings.
small=(-XX:CompressedClassSpaceSize=128m)
space=$(ulimit -v)
if [[ $space == unlimited ]]; then
  space=''
else
  small+=(-XX:ReservedCodeCacheSize=64m)
  export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-1} MAVEN_OPTS="${small[*]} -XX:+UseSerialGC ${MAVEN_OPTS:-}"
fi

# By default the JVM prints its logs and warnings to standard output, where they would corrupt the table.
# It refuses to start with two garbage collectors, so one is chosen below only if the user has chosen none.
# A few large arrays fill the heap, so most of it goes to the old generation.
flags=(-XX:MaxRAMPercentage=70 -Xlog:disable -Xshare:auto -XX:-UsePerfData -XX:+DisplayVMOutputToStderr "${small[@]}")
# Slurm puts its memory limit on a parent cgroup, where Java may not look, so it is read from Slurm's variables.
# They count in MB, and 0 means the whole node.
positive='^[1-9][0-9]*$'
granted=''
cpus=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}
if [[ ${SLURM_MEM_PER_NODE:-} =~ $positive ]]; then
  granted=$SLURM_MEM_PER_NODE
elif [[ ${SLURM_MEM_PER_CPU:-} =~ $positive && $cpus =~ $positive ]]; then
  granted=$((SLURM_MEM_PER_CPU * cpus))
fi
[[ -z $granted ]] || flags+=("-XX:MaxRAM=${granted}m")
collector='-XX:\+Use[A-Za-z0-9]+GC( |$)'
[[ "${SISNET_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" =~ $collector ]] ||
  flags+=(-XX:+UseSerialGC -XX:NewRatio=7)
# Large memory pages speed up the start and a simulation's scattered reads. They are requested only if Linux offers
# them, because Java would otherwise print a warning.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [[ -r $pages ]] && read -r pages <"$pages" && [[ $pages == *'[madvise]'* ]]; then
  flags+=(-XX:+UseTransparentHugePages)
fi

use_utf8
