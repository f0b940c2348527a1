# Turns a page of the docs into the shell script that a reader would type.
#   ```sh   is run. What cannot be run is ```console.
#   ```c    is saved as a file if its first line is a name, such as /* main.c */. If it has no name
#           but has a main(), it goes to the caller's function `compile` at the end of the page.

function save(name)
{
    printf "cat >%s <<'END_OF_BLOCK'\n%sEND_OF_BLOCK\n", name, block
}

/^ *```/ && !start {
    start = NR
    indent = index($0, "`")
    kind = $1
    block = ""
    next
}

/^ *```/ {
    printf "echo '%s:%d' >&2\n", FILENAME, start
    if (kind == "```sh") {
        printf "%s", block
    } else if (kind == "```c" && match(block, /^\/\* [a-z_0-9]+\.[ch] \*\/\n/)) {
        save(substr(block, 4, RLENGTH - 7))
    } else if (kind == "```c" && block ~ /(^|\n)int main\(/) {
        save("line_" start ".c")
        programs = programs "compile line_" start ".c\n"
    }
    start = 0
}

start {
    block = block substr($0, indent) "\n"
}

END {
    printf "%s", start ? "echo a block is not closed >&2; false\n" : programs
}
