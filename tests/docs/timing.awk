# Draws a timing diagram as SVG, from lines `signals NAME...`, `panel TITLE` and `clock VALUE...`.
# A value is 0, 1, a bus's text, or - for none. A ~ stands for a blank.

BEGIN { LEFT = 116; STEP = 38; ROW = 26; HIGH = 16 }

$1 == "signals" { signals = split($0, name) }
$1 == "panel" { title[++panels] = substr($0, 7) }
$1 == "clock" {
    for (i = 2; i <= NF; i++) value[panels, i, clocks[panels] + 0] = $i
    if (++clocks[panels] > longest) longest = clocks[panels]
}

function text(x, y, anchor, words) {
    gsub(/~/, " ", words)
    printf "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, words
}

function wire(path) {
    printf "<path d=\"%s\" fill=\"none\" stroke=\"#222\" stroke-width=\"1.3\"/>\n", path
}

function draw_bit(p, i, y,    c, path) {
    path = "M" LEFT " " (y - HIGH * value[p, i, 0])
    for (c = 0; c < clocks[p]; c++) path = path "V" (y - HIGH * value[p, i, c]) "h" STEP
    printf "<path d=\"%sV%dH%dz\" fill=\"#eee\"/>\n", path, y, LEFT
    wire(path)
}

# A request that waits is one box, but each access to the RAM is one of its own.
function draw_bus(p, i, y,    c, end, x, width) {
    for (c = 0; c < clocks[p]; c = end) {
        end = c + 1
        while (name[i] != "RAM" && value[p, i, end] == value[p, i, c]) end++
        if (value[p, i, c] == "-") continue
        x = LEFT + c * STEP
        width = (end - c) * STEP
        printf "<path d=\"M%d %dl3 -8h%dl3 8l-3 8h-%dz\" fill=\"%s\" stroke=\"#222\"/>\n", x, y - 8,
            width - 6, width - 6, value[p, i, c] ~ /^W/ ? "#fde3cf" : "#dcecf7"
        text(x + width / 2, y - 4, "middle", value[p, i, c])
    }
}

function draw_panel(p, top,    c, i, y, path) {
    printf "<text x=\"12\" y=\"%d\" font-weight=\"bold\">%s</text>\n", top + 22, title[p]
    y = top + 68
    path = "M" LEFT " " y
    for (c = 0; c < clocks[p]; c++) {
        printf "<path d=\"M%d %dv%d\" stroke=\"#e2e2e2\"/>\n", LEFT + c * STEP, y - 20, signals * ROW
        text(LEFT + (c + 0.5) * STEP, top + 44, "middle", c)
        path = path "v-" HIGH "h" STEP / 2 "v" HIGH "h" STEP / 2
    }
    text(LEFT - 10, y - 4, "end", "clk_i")
    wire(path)
    for (i = 2; i <= signals; i++) {
        y += ROW
        text(LEFT - 10, y - 4, "end", name[i])
        if (value[p, i, 0] ~ /^[01]$/) draw_bit(p, i, y)
        else draw_bus(p, i, y)
    }
}

END {
    width = LEFT + longest * STEP + 14
    height = 58 + signals * ROW
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\"",
        width, panels * height, width, panels * height
    print " font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\">"
    print "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>"
    for (p = 1; p <= panels; p++) draw_panel(p, (p - 1) * height)
    print "</svg>"
}
