# shellcheck shell=sh disable=SC2154,SC3013
# What bin/jaggy finds out once for each jar and Java, and then keeps in its cache: an archive of
# classes, and notes of the locale and the options that work.
#
# Every process delays the start, so a run that finds all this starts only one, for the checksums.
# Programs are used only in ways that BSD, GNU and busybox share.

_newline='
'

# --- The cache ---

# Names the cache's files, beside the jar or else in the user's folder, and removes outdated ones.
open_cache() {
  _archive='' _notes=''
  _cache=${_jar%/*}
  if [ ! -w "$_cache" ]; then
    _cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/jaggy
    [ -d "$_cache" ] || mkdir -p "$_cache" 2>/dev/null
  fi
  # The first sum tells where Java and the jar are, and the others what the files hold. Dates
  # cannot tell that, because a release's is fixed. Not every busybox has cksum.
  _sum='cksum'
  command -v cksum >/dev/null || _sum='md5sum'
  { _sums=$("$_sum" /dev/stdin "$_jar" "$_java" "$_flags"); } 2>/dev/null <<END || return
$_java $_jar
END
  _family=$_cache/jaggy-${_sums%% *}
  _name=$_family
  while [ "$_sums" != "${_sums#*"$_newline"}" ]; do
    _sums=${_sums#*"$_newline"}
    _name=$_name-${_sums%% *}
  done
  _archive=$_name.jsa _notes=$_name.notes
  # The JVM also wants the jar's date unchanged, so an empty file holds that.
  if [ ! -e "$_archive" ] || [ "$_java" -nt "$_archive" ] ||
    [ "$_jar" -nt "$_archive.date" ] || [ "$_jar" -ot "$_archive.date" ]; then
    rm -f "$_family"-* 2>/dev/null
  fi
}

# remember QUESTION ANSWER
remember() {
  printf '[%s] %s\n' "$1" "$2" >>"$_notes"
} 2>/dev/null

# recall QUESTION sets _answer to the latest answer, and fails if there is none.
recall() {
  _answer=''
  [ -r "$_notes" ] && while IFS= read -r _note; do
    case $_note in "[$1] "*) _answer=${_note#"[$1] "} ;; esac
  done <"$_notes"
  [ -n "$_answer" ]
} 2>/dev/null

# --- The class archive, which halves the start-up. The JVM ignores one that does not fit. ---

needs_archive() {
  [ -n "$_archive" ] && [ ! -e "$_archive" ] && [ -w "$_cache" ]
}

# Runs that start together each work in a folder of their own, and rename the result into place.
make_archive() (
  _work=$(mktemp -d "$_cache/.jaggy-XXXXXX") || exit
  trap 'rm -rf "$_work"' EXIT
  trap exit HUP INT TERM
  # A whole archive starts sooner than a layer over the JDK's own. An empty one records a failure,
  # so that it is not tried on every run.
  {
    "$_java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$_work/classes" \
      -Xbootclasspath/a:"$_jar" -cp "$_jar" dev.jaggy.cli.WarmUp "$_work/scenes" &&
      "$_java" -Xshare:dump -XX:SharedClassListFile="$_work/classes" \
        -XX:SharedArchiveFile="$_work/archive" -Xbootclasspath/a:"$_jar" -cp "$_jar"
  } || { rm -f "$_work/archive" && touch "$_work/archive"; }
  touch -r "$_jar" "$_archive.date"
  mv -f "$_work/archive" "$_archive"
) </dev/null >/dev/null 2>&1

# --- The locale, from which Java takes the encoding of file names ---

choose_locale() {
  _own=${LC_ALL:-${LC_CTYPE:-${LANG:-}}}
  if ! recall "locale $_own ${LOCPATH:-}"; then
    _answer=$(best_locale 2>/dev/null)
    remember "locale $_own ${LOCPATH:-}" "$_answer"
  fi
  { export LC_ALL="$_answer"; } 2>/dev/null
}

# A locale that names another encoding than UTF-8 comes first, since the user's files are named in
# that. Then comes C.UTF-8, in which the system's messages are in English like jaggy's own.
best_locale() {
  case $_own in
    *.[Uu][Tt][Ff]*) set -- C.UTF-8 "$_own" ;;
    *.*) set -- "$_own" C.UTF-8 ;;
    *) set -- C.UTF-8 "$_own" ;;
  esac
  for _locale in "$@" en_US.UTF-8 $(locale -a | grep -i 'utf-*8'); do
    # One that is not installed falls back to ASCII.
    case $(LC_ALL=${_locale:-C} locale charmap) in
      '' | *ANSI* | *ASCII*) ;;
      *) echo "$_locale" && return ;;
    esac
  done
  # With no locale program to ask, one that the user named is trusted unless glibc has C.UTF-8.
  case $_own in
    *.*) [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] || { echo "$_own" && return; } ;;
  esac
  echo C.UTF-8
}

# --- Whether Java starts ---

# A shim, such as jenv's, asdf's or macOS's /usr/bin/java, may start another Java each time.
is_shim() {
  [ -f "${_java%/*}/../lib/modules" ] && return 1
  [ -h "$_java" ] || return 0
  if ! recall 'java'; then
    follow_links "$_java"
    _answer=shim
    [ -f "${_path%/*}/../lib/modules" ] && _answer=jdk
    remember 'java' "$_answer"
  fi
  [ "$_answer" = shim ]
}

# Sets _cause to what Java said. A debugger's options would make the trial wait.
can_start() {
  case $_options in *jdwp*) return 0 ;; esac
  _cause=$(start_java --dry-run dev.jaggy.cli.Main 2>&1 </dev/null)
}

# Sets _mode to tuned, or to plain for a JVM that refuses the tuning. If Java cannot start even so,
# the fault is its own or in the user's options.
try_options() {
  for _mode in tuned plain; do
    if can_start; then
      # A file that the options name may change.
      case $_options in
        *[@/]* | *agent* | *"$_newline"*) ;;
        *) remember "options $_options" "$_mode" ;;
      esac
      return
    fi
  done
  printf '%s\n' "$_cause" >&2
  fail "Java could not start; check JAVA_OPTS, and that $_java is version 17 or later"
}
