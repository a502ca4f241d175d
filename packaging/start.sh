# shellcheck shell=sh disable=SC2086,SC2154 # the options are meant to split into words, and the caller sets the variables
# The end of a launcher, which has set java, app (the folder of hookline.jar) and options (a file of Java's options).

# In the plain C locale, Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# glibc would set 64 MiB of addresses aside for each thread, which "ulimit -v" counts.
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"

exec "$java" "@$options" -XX:SharedArchiveFile="$app/classes.jsa" -Dhookline.options=HOOKLINE_JAVA_OPTIONS \
  ${HOOKLINE_JAVA_OPTIONS:-} -cp "$app/hookline.jar" hookline.cli.Main "$@"
