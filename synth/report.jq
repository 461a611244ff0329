# Shared by the reports: figures for people, and Markdown tables.
def grouped: round | tostring | if length > 3 then (.[:-3] | tonumber | grouped) + "," + .[-3:] else . end;
def fixed($places): (pow(10; $places)) as $scale | (. * $scale | round) as $scaled
    | "\($scaled / $scale | floor).\("\($scaled % $scale + $scale)"[1:])";
def span($low; $high): if $low == null then "-" elif $low == $high then "\($low)" else "\($low) to \($high)" end;
def or_dash(format): if . == null then "-" else format end;

def heads: ["area", "GE", "flip-flops", "period, ns", "latency", "clocks a word", "Gbit/s", "LUTs", "Fmax, MHz"];
def cells: [(.area | grouped), (.gate_equivalents | or_dash(grouped)), (.flip_flops | grouped),
    (.period_ns | fixed(2)), span(.latency_min; .latency_max), span(.interval_min; .interval_max),
    (.throughput_gbit_s | or_dash(fixed(2))), (.ice40.luts | or_dash(grouped)),
    (.ice40 | or_dash(if .fits then .fmax_mhz | fixed(1)
        elif .timed_out then "not routed" else "does not fit" end))];

def sram_heads: ["SRAM bits", "cells in a BCH word", "pays from this many words"];
def sram_cells: [(.sram_bits | grouped), (.bch_length | or_dash(grouped)),
    (if .break_even_words then .break_even_words | grouped elif .bch_length then "never" else "-" end)];

# From a list of rows, the first being the heads. The first $left columns are text.
def markdown($left): (transpose | map(map(length) | max)) as $widths
    | def line: [to_entries[] | (" " * ($widths[.key] - (.value | length)) // "") as $pad
        | if .key < $left then .value + $pad else $pad + .value end] | "| " + join(" | ") + " |";
    (.[0] | line),
    ([$widths | to_entries[] | "-" * (.value + 1) + (if .key < $left then "-" else ":" end)] | "|" + join("|") + "|"),
    (.[1:][] | line);

# From the JSON of `rmstuck synth`.
def table: any(.modules[]; has("sram_bits")) as $sram
    | [["module"] + heads + if $sram then sram_heads else [] end]
    + [.modules | to_entries[] | [.key] + (.value | cells + if $sram then sram_cells else [] end)]
    | markdown(1);
