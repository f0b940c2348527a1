# SDCC emits every static function of a header into each file that includes it, and its linker
# keeps them all, and all that they call. This removes the unused ones from a file of its assembly.

BEGIN { kept[""] = 1 } # what is outside any function

/^;\t function / { owner = "_" $3 }
$1 == ".area" { owner = "" }

{
    text[NR] = $0
    owner_of[NR] = $1 ~ /^ar[0-7]$/ ? "" : owner # the names of the registers serve the whole file
}

$1 == ".globl" { global_at[NR] = $2; kept[$2] = 1; next }

!/^;/ {
    count = split($0, words, /[^A-Za-z0-9_]+/)
    for (i = 1; i <= count; i++) {
        if (words[i] ~ /^_/) mentions[owner, words[i]] = 1
    }
}

END {
    do {
        grew = 0
        for (pair in mentions) {
            split(pair, names, SUBSEP)
            if (names[1] in kept && !(names[2] in used)) {
                used[names[2]] = kept[names[2]] = grew = 1
            }
        }
    } while (grew)
    for (line = 1; line <= NR; line++) {
        if (line in global_at ? global_at[line] in used : owner_of[line] in kept) print text[line]
    }
}
