# Shared by the demo and benchmark scripts, which set $root to the project's folder.

java="${JAVA_HOME:+$JAVA_HOME/bin/}java"

# Packages the project with the given Maven options, and shows Maven's output only if that fails.
build() {
  local tool log
  for tool in "${java}c" mvn; do
    if ! command -v "$tool" >/dev/null; then
      echo "Cannot find $tool. Install a JDK (17 or later) and Maven, and put them on the PATH." >&2
      exit 1
    fi
  done
  echo "Building Milepost (the first build downloads Neo4j)" >&2
  if ! log=$(cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip "$@" package 2>&1); then
    echo "$log" >&2
    exit 1
  fi
}

# Replaces the shell with Java. Takes a Maven build folder, then Java's arguments.
launch() {
  local target=$1
  shift
  exec "$java" -cp "$target/classes:$(cat "$target/class-path.txt")" "$@"
}
