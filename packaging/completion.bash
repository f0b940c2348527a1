# shellcheck shell=bash
# Bash completion for the glcd tools. Options and formats come from each tool's --help.

# _glcd_values HELP OPTION: the words that the option takes, if they can be listed.
_glcd_values() {
    case $2 in
    -f | --format) sed -n 's/^Formats://p' <<<"$1" | tr -d , ;;
    --bit-order) echo lsb msb ;;
    --dither) echo floyd-steinberg atkinson bayer ;;
    --flip) echo horizontal vertical ;;
    --hinting) echo native auto light none ;;
    --layout) echo pages columns rows ;;
    --rotate) echo 90 180 270 ;;
    --threshold) echo auto ;;
    esac
}

_glcd() {
    local word=$2 option=$3 help words
    help=$("${1/#\~/$HOME}" --help 2>/dev/null) || return

    # Bash cuts --option=value into three words.
    if [ "$option" = = ]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ $word == -* ]]; then
        words=$(sed -nE 's/^  (-., |    )(--[a-z0-9-]+).*/\2/p' <<<"$help")
    else
        words=$(_glcd_values "$help" "$option")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

# Where there is no word to offer, bash offers file names.
complete -o default -F _glcd glcd-img2c glcd-c2img glcd-fontgen glcd-fontedit
