"""NAME_nvm of the kit in ./ecc, on cocotbext-obi's RAM, which stalls and is given stuck cells.

usage: obi_ram.py REQUESTS
"""

import json
import os
import random
import sys
from pathlib import Path
from typing import Any, NamedTuple

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.obi import ObiBus, ObiRam

KIT = Path(os.environ.get("KIT", "ecc")).resolve()
CODE = json.loads((KIT / "ecc.json").read_text())
DEPTH = 6
LANES = (CODE["length"] + 7) // 8
BYTES = CODE["data_bits"] // 8
ALL_BYTES = (1 << BYTES) - 1
OK, CORRECTED, FAILED, NO_ADDRESS = range(4)


class Response(NamedTuple):
    status: int
    value: int  # the data of a read, or the stuck cells of a write


class WornRam(ObiRam):  # type: ignore[misc]
    """Counts its writes, and keeps the cells of `stuck` as they are."""

    def __init__(self, dut: Any) -> None:
        # With more open requests, this RAM would grant a held request twice.
        super().__init__(ObiBus.from_prefix(dut, "obi"), dut.clk_i, max_outstanding=1)
        self.stuck = [0] * DEPTH
        self.writes = 0

    def cells(self, word: int) -> int:
        return int.from_bytes(self.read(word * LANES, LANES), "little")

    def flip(self, word: int, cells: int) -> None:
        self.write(word * LANES, (self.cells(word) ^ cells).to_bytes(LANES, "little"))

    async def _write(self, address: int, data: bytes, strb: int | None = None) -> None:
        word = address // LANES
        before = self.cells(word)
        await super()._write(address, data, strb)
        self.flip(word, (before ^ self.cells(word)) & self.stuck[word])
        self.writes += 1


class System:
    """The controller's host, its RAM, and the data that it should hold."""

    def __init__(self, dut: Any) -> None:
        self.dut = dut
        self.random = random.Random(1)
        self.ram = WornRam(dut)
        self.ram.enable_backpressure(seednum=1)
        self.expected = [0] * DEPTH
        for word in range(DEPTH):
            self.ram.flip(word, self.random.getrandbits(CODE["length"]))
            cells = self.random.sample(range(CODE["length"]), word * CODE["stuck"] // (DEPTH - 1))
            self.ram.stuck[word] = sum(1 << cell for cell in cells)

    async def start(self) -> None:
        self.dut.rst_ni.value = 0
        self.dut.req_valid_i.value = 0
        self.dut.rsp_ready_i.value = 0
        Clock(self.dut.clk_i, 10, unit="ns").start(start_high=False)
        await ClockCycles(self.dut.clk_i, 2)
        self.dut.rst_ni.value = 1

    async def offer(self, word: int, data: int | None, enables: int = 0, stuck: int = 0) -> None:
        self.dut.req_write_i.value = data is not None
        self.dut.req_addr_i.value = word
        self.dut.req_data_i.value = data or 0
        self.dut.req_be_i.value = enables
        self.dut.req_stuck_i.value = stuck
        self.dut.req_valid_i.value = 1
        await RisingEdge(self.dut.clk_i)
        while not self.dut.req_ready_o.value:
            await RisingEdge(self.dut.clk_i)
        self.dut.req_valid_i.value = 0

    async def take(self, port: Any) -> Response:
        while True:
            self.dut.rsp_ready_i.value = self.random.random() < 0.7
            await RisingEdge(self.dut.clk_i)
            if self.dut.rsp_valid_o.value and self.dut.rsp_ready_i.value:
                self.dut.rsp_ready_i.value = 0
                return Response(int(self.dut.rsp_status_o.value), int(port.value))

    async def read(self, word: int) -> Response:
        await self.offer(word, None)
        return await self.take(self.dut.rsp_data_o)

    async def write(self, word: int, data: int, enables: int, stuck: int = 0) -> Response:
        await self.offer(word, data, enables, stuck)
        return await self.take(self.dut.rsp_stuck_o)

    async def write_random(self, word: int, enables: int, stuck: int = 0) -> None:
        data = self.random.getrandbits(CODE["data_bits"])
        before = self.ram.writes
        status, found = await self.write(word, data, enables, stuck)
        assert status == OK
        assert found & ~self.ram.stuck[word] == 0
        assert self.ram.writes - before <= (self.ram.stuck[word] & ~stuck).bit_count() + 1
        bits = sum(0xFF << 8 * lane for lane in range(BYTES) if enables >> lane & 1)
        self.expected[word] = self.expected[word] & ~bits | data & bits

    async def check_all(self) -> None:
        """Reads each word, without waiting for the response before."""

        async def offer_all() -> None:
            for word in range(DEPTH):
                await self.offer(word, None)

        cocotb.start_soon(offer_all())
        for data in self.expected:
            assert await self.take(self.dut.rsp_data_o) == (OK, data)


async def flips_and_errors(system: System) -> None:
    ram, data = system.ram, system.expected[0]
    before = ram.writes
    assert (await system.write(0, data, ALL_BYTES)).status == OK
    assert ram.writes == before

    ram.flip(0, 1 << 5)
    assert await system.read(0) == (CORRECTED, data)
    assert (await system.write(0, 0, 0)).status == OK
    assert await system.read(0) == (OK, data)

    ram.flip(0, (2 << CODE["correct"]) - 1)
    before = ram.writes
    assert (await system.read(0)).status == FAILED
    assert (await system.write(0, 0, 1)).status == FAILED
    assert (await system.read(DEPTH)).status == NO_ADDRESS
    assert ram.writes == before
    await system.write_random(0, ALL_BYTES)


async def whole_memory(dut: Any) -> None:
    system = System(dut)
    await system.start()
    for word in range(DEPTH):
        await system.write_random(word, ALL_BYTES)
    for _ in range(int(os.environ["REQUESTS"])):
        word = system.random.randrange(DEPTH)
        enables = system.random.choice([ALL_BYTES, system.random.getrandbits(BYTES)])
        await system.write_random(word, enables, system.random.choice([0, system.ram.stuck[word]]))
        await system.check_all()
    await flips_and_errors(system)
    await system.check_all()
    await RisingEdge(dut.clk_i)
    assert dut.idle_o.value


test = cocotb.test(timeout_time=1, timeout_unit="ms")(whole_memory)

if __name__ == "__main__":
    runner = get_runner("icarus")
    runner.build(
        sources=[KIT / name for name in (KIT / "ecc_nvm.f").read_text().split()]
        + [Path(__file__).with_name("obi_top.v")],
        includes=[KIT],
        defines={"RMSTUCK_ASSERTIONS": 1},
        hdl_toplevel="obi_top",
        parameters={"DEPTH": DEPTH, "GUARD": 1, "MAX_READS": 2},
        timescale=("1ns", "1ps"),
        always=True,
    )
    settings = {"KIT": str(KIT), "REQUESTS": sys.argv[1], "COCOTB_LOG_LEVEL": "WARNING"}
    results = runner.test(test_module="obi_ram", hdl_toplevel="obi_top", extra_env=settings)
    tests, failed = get_results(results)
    print(f"{tests - failed} of {tests} passed")
    sys.exit(failed)
