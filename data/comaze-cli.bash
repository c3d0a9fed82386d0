# shellcheck shell=bash
# Completion for comaze-cli. It reads the program's own help, so it knows every flag.

_comaze_cli() {
  local program=${1/#\~/$HOME} current=${2#=} previous=$3 words=
  local command=${COMP_WORDS[1]}

  [[ $2 == = || $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
  if ((COMP_CWORD == 1)); then
    words="--help --version $(LC_ALL=C "$program" --help | sed -nE 's/^  ([a-z]+)  .*/\1/p')"
  elif [[ $current == -* ]]; then
    words=$(LC_ALL=C "$program" "$command" --help 2>/dev/null |
      sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p')
  elif [[ $previous == --generator ]]; then
    words=$(LC_ALL=C "$program" generators | sed -nE 's/^([a-z]+):.*/\1/p')
  elif [[ $previous =~ ^--[a-z-]+$ ]]; then
    words=$(LC_ALL=C "$program" "$command" --help 2>/dev/null |
      sed -nE "s/^  $previous=.*: ([a-z0-9_-]+(, [a-z0-9_-]+)+)\$/\\1/p" | tr -d ,)
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _comaze_cli comaze-cli
