#!/usr/bin/env bash
# presets.sh: prints the manual's picture of the stuck cells that each preset holds, as SVG.
set -euo pipefail

rmstuck=$(dirname "$0")/../../build/rmstuck

# One line for each preset: name, data bits, cells, flips, family, guaranteed and typical stuck cells.
figures() {
    local preset need
    for preset in word48 word80 word96 word144 word160 line272 line544 line576 dense576; do
        read -ra need < <("$rmstuck" info --preset "$preset" --json |
            jq -r '"--data-bits \(.data_bits) --length \(.length) --stuck \(.stuck) --correct \(.correct)"')
        "$rmstuck" explore "${need[@]}" --json | jq -er --arg name "$preset" '.data_bits as $bits
            | .codes[] | select(.preset == $name)
            | [.preset, $bits, .length, .correct, .family, .stuck, .typical] | join(" ")'
    done
}

figures | LC_ALL=C awk '
function text(x, y, style, words) { printf "<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, style, words }
function bar(x, y, width, height, colour) {
    printf "<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>\n", x, y, width, height, colour
}
{ row[NR] = $0 }
END {
    left = 370; top = 92; pitch = 30; cell = 10; bottom = top + NR * pitch
    always = "#0072b2"; typical = "#a6d4f0"; right = " text-anchor=\"end\""; bold = " font-weight=\"bold\""
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"920\" height=\"%d\" viewBox=\"0 0 920 %d\"", bottom + 52, bottom + 52
    print " font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">"
    print "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>"
    text(16, 28, " font-size=\"16\"" bold, "Stuck cells that a word holds, with all its corrections left for flips")
    text(16, 80, bold, "preset"); text(140, 80, right bold, "data"); text(190, 80, right bold, "cells")
    text(272, 64, right bold, "flips"); text(272, 80, right bold, "corrected"); text(292, 80, bold, "masks")
    bar(left, 69, 14, 14, always); text(left + 20, 80, "", "guaranteed, wherever they lie")
    bar(left + 240, 69, 14, 14, typical); text(left + 260, 80, "", "typical: the mean, at random places")
    for (k = 0; k <= 50; k += 10) {
        printf "<path d=\"M%d %dV%d\" stroke=\"#e2e2e2\"/>\n", left + k * cell, top, bottom
        text(left + k * cell, bottom + 18, " text-anchor=\"middle\"", k)
    }
    text(left + 25 * cell, bottom + 40, " text-anchor=\"middle\"", "stuck cells in one word")
    for (i = 1; i <= NR; i++) {
        split(row[i], f); y = top + (i - 1) * pitch + 20
        text(16, y, " font-family=\"monospace\"", f[1]); text(140, y, right, f[2])
        text(190, y, right, f[3]); text(272, y, right, f[4]); text(292, y, "", f[5])
        bar(left, y - 15, f[7] * cell, 20, typical); bar(left, y - 15, f[6] * cell, 20, always)
        text(left + f[6] * cell - 5, y, right " fill=\"#fff\"", f[6])
        text(left + f[7] * cell + 6, y, "", sprintf("%.1f", f[7]))
    }
    print "</svg>"
}'
