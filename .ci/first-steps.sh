# A new user's first steps, for the scripts that try an installation.

export PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_QUIET=1 PYTHONDONTWRITEBYTECODE=1

# Makes a new Python environment in the folder given, and goes to an empty folder there.
enter_python() {
  python3 -m venv "$1"
  mkdir "$1/empty"
  cd "$1/empty"
  export PATH="$1/bin:$PATH"
}

first_steps() {
  macropru init >/dev/null
  macropru run early-warning.yaml --as-of 2006 >/dev/null
  macropru replay runs/early-warning
  macropru run stress-test.yaml --export pdf >/dev/null 2>&1
}

first_steps_in_python() {
  first_steps
  python -c 'import macropru; assert macropru.replay("runs/early-warning").identical'
}
