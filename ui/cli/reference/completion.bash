# Completes lcmstation from the tables that the build puts above this line.
# shellcheck shell=bash disable=SC2154

# A plant's names are only compared, never expanded as `compgen -W` would.
_lcmstation_offer() {
    local word
    for word in "$@"; do
        [[ $word == "$cur"* ]] && printf -v word %q "$word" && COMPREPLY+=("$word")
    done
}

# _lcmstation_offer_listed SED_SCRIPT: the names in a part of what `lcmstation modules` prints
_lcmstation_offer_listed() {
    local names
    if [[ $cur == */* || $cur == .* ]]; then
        _filedir
        return
    fi
    mapfile -t names < <("${words[0]/#\~\//$HOME/}" modules ${plant:+--plant "$plant"} 2>/dev/null |
        sed -e "$1" -e 's/ .*//')
    _lcmstation_offer "${names[@]}"
}

_lcmstation_offer_values() {
    local values
    read -ra values <<<"${_lcmstation_values["$command $1"]-}"
    case ${values[0]-} in
    @files) _filedir ;;
    @folders) _filedir -d ;;
    @modules) _lcmstation_offer_listed '/^$/Q' ;;
    @fixtures) _lcmstation_offer_listed '1,/^Fixtures:/d' ;;
    *) _lcmstation_offer "${values[@]}" ;;
    esac
}

# _lcmstation_offer_commands GROUP: the next word of each command that starts so
_lcmstation_offer_commands() {
    local name
    local -A next=()
    for name in "${!_lcmstation_parameters[@]}"; do
        [[ $name == "$1"* ]] && name=${name#"$1"} && next[${name%% *}]=1
    done
    _lcmstation_offer "${!next[@]}"
}

_lcmstation_takes_value() {
    [[ " ${_lcmstation_parameters[$command]-${_lcmstation_parameters[modules]}} " == *" $1= "* ]]
}

# Sets command, n_arguments and plant by the words before the cursor.
_lcmstation_read_line() {
    local i word
    for ((i = 1; i < cword; i++)); do
        word=${words[i]}
        if [[ $word == --plant=* ]]; then
            plant=${word#*=}
        elif [[ $word == -* ]]; then
            [[ $word == --plant ]] && plant=${words[i + 1]}
            _lcmstation_takes_value "$word" && ((i++))
        elif [[ $command == - ]]; then
            command=$word
        elif [[ -n ${_lcmstation_parameters["$command $word"]-} ]]; then
            command+=" $word"
        else
            ((n_arguments++))
        fi
    done
    plant=${plant/#\~\//$HOME/}
}

_lcmstation() {
    local cur prev words cword split command=- n_arguments=0 plant='' options=() arguments=() word
    _init_completion -s -n : || return
    _lcmstation_read_line
    for word in ${_lcmstation_parameters[$command]---db --plant --debug-log --json --help}; do
        if [[ $word == --* ]]; then options+=("${word%=}"); else arguments+=("$word"); fi
    done
    if [[ $prev == --db || $prev == --debug-log ]]; then
        _filedir
    elif [[ $prev == --plant ]]; then
        _filedir -d
    elif $split || _lcmstation_takes_value "$prev"; then
        _lcmstation_offer_values "$prev"
    elif [[ $cur == -* ]]; then
        [[ $command == - ]] && options+=(--version)
        _lcmstation_offer "${options[@]}"
    elif [[ $command == - ]]; then
        _lcmstation_offer_commands ''
    elif ((n_arguments < ${#arguments[@]})); then
        _lcmstation_offer_values "${arguments[n_arguments]}"
    else
        [[ $prev == "$command" ]] && _lcmstation_offer_commands "$command "
        ((${#COMPREPLY[@]} > 0)) || _lcmstation_offer "${options[@]}"
    fi
    return 0
}

complete -F _lcmstation lcmstation
