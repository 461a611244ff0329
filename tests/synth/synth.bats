#!/usr/bin/env bats
# The synthesis flow, the area budgets and a gate-level simulation.

load ../rtl/common
load ../flows/common

@test "small presets stay within their budgets" {
    checked=0
    while read -r module area period options; do
        in_make synth CODE="$options" MODULES="$module" FPGA=no JSON="$PWD/report.json"
        jq -e --argjson area "$area" --argjson period "$period" \
            '.modules[] | .area <= $area and .period_ns <= $period' report.json
        checked=$((checked + 1))
    done < <(grep -v '^#' "$BATS_TEST_DIRNAME/budgets.txt")
    ((checked >= 4))
}

@test "the report has every figure, for standard cells and for iCE40" {
    run --separate-stderr in_make synth CODE="--preset paper8 --stages 1" JSON="$PWD/report.json"
    assert_status 0
    assert_contains "$output" "| decoder |"
    jq -e '.modules | keys == ["decoder", "encoder"]' report.json
    jq -e 'all(.modules[]; .gate_equivalents == (.area / 24 | round) and .flip_flops > 4
        and .latency_max == 1 and (.throughput_gbit_s * .period_ns - 4 | fabs) < 0.05
        and .ice40.fits and .ice40.luts > 4 and .ice40.fmax_mhz > 20)' report.json
}

@test "synth-docs renews the picked row of a page, and keeps the others" {
    mkdir img
    row='^. .--data-bits 64 --stuck 0 [^|]*. decoder '
    sed -E "/$row/ s/[|] +[0-9,]+ [|]/| 1 |/" "$ROOT/docs/synthesis.md" >page.md
    tr -s ' -' <page.md >before
    PAGE=$PWD/page.md in_make synth-docs ONLY='decoder .* --stuck 0' IHP_LIBERTY=
    assert_equal "$(tr -s ' -' <page.md | diff before - | grep -c '^[<>]')" 2
    grep -E "$row" page.md | grep -E 'decoder +[|] +1[0-9],[0-9]{3} [|]'
    assert_contains "$(<img/area-period.svg)" "word80 decoder"
}

@test "a user's Liberty file gives its own areas and gate equivalents" {
    mkdir "my cells"
    sed -E 's/(area : [0-9]+)/\10/; s/BUFX/lib__buf_/; s/NAND2X/lib__nand2_/' "$OSU_CELLS" \
        >"my cells/big.lib"
    in_make synth CODE="--preset paper8 --stages 0" MODULES=decoder FPGA=no \
        LIBERTY="$PWD/my cells/big.lib" JSON="$PWD/report.json"
    jq -e '.modules.decoder | .area > 5000 and .area % 10 == 0 and .flip_flops == 0
        and .gate_equivalents == (.area / 240 | round)' report.json
}

@test "bad settings are refused" {
    synth=(in_make synth CODE="--preset paper8" JSON="$PWD/report.json")
    assert_refused "no Liberty file" "${synth[@]}" LIBERTY=/nowhere.lib
    assert_refused "DRIVER, for make" "${synth[@]}" DRIVER=NOCELL
    assert_refused "not 'cache'" "${synth[@]}" MODULES=cache
    [[ ! -e report.json ]]
}

# Icarus has X, so this also shows that no unreset register reaches a valid output.
@test "the gate-level netlists give the model's outputs" {
    options=(--family compact --m 5 --stuck 3 --correct 1 --lanes 4)
    rmstuck gen "${options[@]}" --name core --out core
    cp -r core gates
    rmstuck synth core --module encoder,decoder --keep work
    for module in encoder decoder; do
        grep -q DFFPOSX1 "work/$module/netlist.v"
        cp "work/$module/netlist.v" "gates/core_$module.v"
    done
    yosys -q -p "read_liberty -ignore_miss_func $OSU_CELLS; opt; write_verilog gates/cells.v"
    echo cells.v >>gates/core.f
    run make -C gates sim
    assert_status 0
    assert_contains "$output" PASS

    sed -i '0,/XNOR2X1/ s/XNOR2X1/XOR2X1/' gates/core_decoder.v
    run make -C gates sim
    assert_status 2
    assert_contains "$output" FAIL
}
