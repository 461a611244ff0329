# The tables of docs/synthesis.md, each row a list of texts that starts with options and module.
include "report";

def key($name; $options): ["`\($options | sub("--preset "; ""))`", $name];

# From the JSON of `rmstuck synth` for one module.
def row($table; $options): .modules | to_entries[0] | key(.key; $options) + (.value
    | if $table == "ihp" then (cells | [.[0], .[1], .[3]]) + sram_cells else cells end);

def page_heads($table): ["options", "module"]
    + if $table == "ihp" then ["area, µm²", "GE", "period, ns"] + sram_heads else heads end;

def parse_rows: split("\n") | map(select(startswith("| `")) | split("|")[1:-1]
    | map(sub("^ +"; "") | sub(" +$"; "")));

# For each line of $designs, the last of these rows that is for it, if there is one.
def in_order($designs): . as $rows | [$designs | split("\n")[] | capture("(?<m>[^ ]+) [^ ]+ (?<o>.*)")
    | key(.m; .o) as $key | $rows | map(select(.[:2] == $key)) | last | values];

# For plot.c: two presets, so that the plot stays legible. A caption is stages, or stages/lanes.
def points: map((.[0] | ltrimstr("`") | rtrimstr("`") | split(" ")) as $words
    | select(($words[0] | test("^(word80|line576)$")) and (.[1] | test("^(axi_nvm|mem)$") | not))
    | (.[1] | test("^(en|de)coder$")) as $staged
    | {series: (if $staged then "\($words[0]) \(.[1])\(if $words[4] then ", few lanes" else "" end)"
            else "\($words[0]) with the quick decoder" end),
        caption: (if $staged then $words[2] + if $words[4] then "/" + $words[4] else "" end
            else .[1] end),
        joined: $staged,
        period_ns: (.[5] | tonumber), area: (.[2] | gsub(","; "") | tonumber)});
