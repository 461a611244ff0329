"""cocotbext-axi's managers on both ports of the kit in ./ecc, in front of a RAM with stuck cells.

usage: axi_managers.py TRANSFERS
"""

import json
import os
import random
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiBurstType, AxiBus, AxiLiteBus, AxiLiteMaster, AxiMaster, AxiResp

KIT = Path(os.environ.get("KIT", "ecc")).resolve()
CODE = json.loads((KIT / "ecc.json").read_text())
HEADER = (KIT / "ecc_axi.h").read_text()
MAP = {name: int(value, 16) for name, value in re.findall(r"ECC_AXI_(\w+) (0x[0-9a-f]+)", HEADER)}
DEPTH = 12
BYTES = CODE["data_bits"] // 8
SIZE = DEPTH * BYTES


class System:
    """The managers, the RAM's cells, and the bytes that it should hold."""

    def __init__(self, dut: Any) -> None:
        self.dut = dut
        self.random = random.Random(1)
        self.expected = bytearray(SIZE)
        self.cells = [self.random.getrandbits(CODE["length"]) for _ in range(DEPTH)]
        self.stuck = [self.some_cells(word % (CODE["stuck"] + 1)) for word in range(DEPTH)]
        ports = {"clock": dut.clk_i, "reset": dut.rst_ni, "reset_active_level": False}
        self.bus = AxiMaster(AxiBus.from_prefix(dut, "s_axi"), **ports)
        self.lite = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), **ports)

    def some_cells(self, count: int) -> int:
        return sum(1 << cell for cell in self.random.sample(range(CODE["length"]), count))

    def pauses(self) -> Iterator[bool]:
        while True:
            yield self.random.random() < 0.3

    async def start(self) -> None:
        self.dut.rst_ni.value = 0
        Clock(self.dut.clk_i, 10, unit="ns").start(start_high=False)
        await ClockCycles(self.dut.clk_i, 2)
        self.dut.rst_ni.value = 1
        cocotb.start_soon(self.serve_ram())
        for manager in (self.bus, self.lite):
            writes, reads = manager.write_if, manager.read_if
            for channel in (writes.aw_channel, writes.w_channel, writes.b_channel):
                channel.set_pause_generator(self.pauses())
            for channel in (reads.ar_channel, reads.r_channel):
                channel.set_pause_generator(self.pauses())

    async def serve_ram(self) -> None:
        while True:
            await RisingEdge(self.dut.clk_i)
            if not self.dut.ram_en_o.value:
                continue
            word = int(self.dut.ram_addr_o.value)
            if self.dut.ram_we_o.value:
                changes = self.cells[word] ^ int(self.dut.ram_wdata_o.value)
                self.cells[word] ^= changes & ~self.stuck[word]
            else:
                self.dut.ram_rdata_i.value = self.cells[word]

    async def write(self, address: int, length: int, **options: Any) -> None:
        data = self.random.randbytes(length)
        assert (await self.bus.write(address, data, **options)).resp == AxiResp.OKAY
        self.expected[address : address + length] = data

    async def check(self, address: int, length: int, **options: Any) -> None:
        answer = await self.bus.read(address, length, **options)
        assert answer.resp == AxiResp.OKAY
        assert answer.data == self.expected[address : address + length]

    async def register(self, name: str) -> int:
        return int(await self.lite.read_dword(MAP[name]))


async def random_transfers(system: System, start: int, end: int) -> None:
    draw = system.random
    for _ in range(int(os.environ["TRANSFERS"])):
        size = draw.randrange(BYTES.bit_length())
        address = draw.randrange(start, end)
        length = draw.randint(1, min(end - address, 6 << size))
        await system.write(address, length, size=size, awid=draw.randrange(16))
        await system.check(address, length, size=size, arid=draw.randrange(16))
        await system.check(start, end - start)


async def wrap_and_fixed(system: System) -> None:
    data = system.random.randbytes(4 * BYTES)
    await system.bus.write(6 * BYTES, data, burst=AxiBurstType.WRAP)
    system.expected[4 * BYTES : 8 * BYTES] = data[2 * BYTES :] + data[: 2 * BYTES]
    assert (await system.bus.read(6 * BYTES, 4 * BYTES, burst=AxiBurstType.WRAP)).data == data
    await system.bus.write(BYTES, data, burst=AxiBurstType.FIXED)
    system.expected[BYTES : 2 * BYTES] = data[-BYTES:]
    fixed = await system.bus.read(BYTES, 2 * BYTES, burst=AxiBurstType.FIXED)
    assert fixed.data == 2 * data[-BYTES:]


async def errors(system: System) -> None:
    assert (await system.bus.read(SIZE, BYTES)).resp == AxiResp.DECERR
    assert (await system.bus.write(1 << 31, b"x")).resp == AxiResp.DECERR
    assert (await system.lite.read(0x800, 4)).resp == AxiResp.DECERR
    await system.lite.write_dword(MAP["IRQ_ENABLE"], MAP["EVENTS_UNCORRECTABLE"])
    assert not system.dut.irq_o.value
    system.cells[2] = 0
    assert (await system.bus.write(2 * BYTES, b"x")).resp == AxiResp.SLVERR
    assert (await system.bus.read(2 * BYTES, 1)).resp == AxiResp.SLVERR
    assert await system.register("FAILED_ADDR") == 2 * BYTES
    assert await system.register("UNCORRECTABLE") == 2
    assert system.dut.irq_o.value
    await system.write(2 * BYTES, BYTES)
    await system.lite.write_dword(MAP["EVENTS"], 0xFFFFFFFF)


async def scrubbing(system: System) -> None:
    system.cells[0] ^= 1
    system.stuck[0] = 1
    await system.lite.write_dword(MAP["IRQ_ENABLE"], MAP["EVENTS_SCRUB_PASS"])
    await system.lite.write_dword(MAP["CONTROL"], MAP["CONTROL_VERIFY"] | MAP["CONTROL_SCRUB"])
    await RisingEdge(system.dut.irq_o)
    await system.check(0, SIZE)
    assert await system.register("REWRITES") == 1
    assert await system.register("CORRECTED") == 1


async def whole_memory(dut: Any) -> None:
    system = System(dut)
    await system.start()
    assert await system.register("ID") == MAP["ID_VALUE"]
    assert await system.register("WIDTHS") == CODE["length"] << 16 | CODE["data_bits"]
    await system.check(0, SIZE)
    # The halves share a word, so their byte writes merge side by side.
    middle = SIZE // 2 + 1
    other_half = cocotb.start_soon(random_transfers(system, middle, SIZE))
    await random_transfers(system, 0, middle)
    await other_half
    await wrap_and_fixed(system)
    await errors(system)
    await scrubbing(system)


test = cocotb.test(timeout_time=1, timeout_unit="ms")(whole_memory)

if __name__ == "__main__":
    runner = get_runner("icarus")
    runner.build(
        sources=[KIT / name for name in (KIT / "ecc.f").read_text().split()],
        includes=[KIT],
        hdl_toplevel="ecc_axi",
        parameters={"DEPTH": DEPTH, "SCRUB_INTERVAL": 0},
        timescale=("1ns", "1ps"),
        always=True,
    )
    settings = {"KIT": str(KIT), "TRANSFERS": sys.argv[1], "COCOTB_LOG_LEVEL": "WARNING"}
    results = runner.test(test_module="axi_managers", hdl_toplevel="ecc_axi", extra_env=settings)
    tests, failed = get_results(results)
    print(f"{tests - failed} of {tests} passed")
    sys.exit(failed)
