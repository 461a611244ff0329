"""cocotbext-axi's managers on both ports of the kit in ./ecc, in front of a RAM with stuck cells.

usage: axi_managers.py TRANSFERS TOP, where TOP is axi or axi_nvm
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
BASE = 0x8000_0000
WEARS = os.environ.get("TOP") == "axi_nvm"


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
        if WEARS:
            self.dut.ram_gnt_i.value = self.dut.ram_rvalid_i.value = 0
        Clock(self.dut.clk_i, 10, unit="ns").start(start_high=False)
        await ClockCycles(self.dut.clk_i, 2)
        self.dut.rst_ni.value = 1
        cocotb.start_soon(self.serve_slow_ram() if WEARS else self.serve_ram())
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

    async def serve_slow_ram(self) -> None:
        """Grants and answers after random delays. A write changes only its mask's cells."""
        dut = self.dut
        while True:
            dut.ram_gnt_i.value = self.random.random() < 0.7
            await RisingEdge(dut.clk_i)
            dut.ram_rvalid_i.value = 0
            if not (dut.ram_req_o.value and dut.ram_gnt_i.value):
                continue
            word = int(dut.ram_addr_o.value)
            writes = bool(dut.ram_we_o.value)
            if writes:
                changes = (self.cells[word] ^ int(dut.ram_wdata_o.value)) & ~self.stuck[word]
                self.cells[word] ^= changes & int(dut.ram_wmask_o.value)
            dut.ram_gnt_i.value = 0
            await ClockCycles(dut.clk_i, self.random.randint(1, 12 if writes else 3))
            dut.ram_rdata_i.value = self.cells[word]
            dut.ram_rvalid_i.value = 1

    async def write(self, address: int, length: int, **options: Any) -> None:
        data = self.random.randbytes(length)
        assert (await self.bus.write(BASE + address, data, **options)).resp == AxiResp.OKAY
        self.expected[address : address + length] = data

    async def check(self, address: int, length: int, **options: Any) -> None:
        answer = await self.bus.read(BASE + address, length, **options)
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
    await system.bus.write(BASE + 6 * BYTES, data, burst=AxiBurstType.WRAP)
    system.expected[4 * BYTES : 8 * BYTES] = data[2 * BYTES :] + data[: 2 * BYTES]
    wrapped = await system.bus.read(BASE + 6 * BYTES, 4 * BYTES, burst=AxiBurstType.WRAP)
    assert wrapped.data == data
    await system.bus.write(BASE + BYTES, data, burst=AxiBurstType.FIXED)
    system.expected[BYTES : 2 * BYTES] = data[-BYTES:]
    fixed = await system.bus.read(BASE + BYTES, 2 * BYTES, burst=AxiBurstType.FIXED)
    assert fixed.data == 2 * data[-BYTES:]


async def errors(system: System) -> None:
    assert (await system.bus.read(BASE + SIZE, BYTES)).resp == AxiResp.DECERR
    assert (await system.bus.write(0, b"x")).resp == AxiResp.DECERR
    assert (await system.lite.read(0x800, 4)).resp == AxiResp.DECERR
    await system.lite.write_dword(MAP["IRQ_ENABLE"], MAP["EVENTS_UNCORRECTABLE"])
    assert not system.dut.irq_o.value
    system.cells[2] = 0
    assert (await system.bus.write(BASE + 2 * BYTES, b"x")).resp == AxiResp.SLVERR
    assert (await system.bus.read(BASE + 2 * BYTES, 1)).resp == AxiResp.SLVERR
    assert await system.register("FAILED_ADDR") == 2 * BYTES
    assert await system.register("UNCORRECTABLE") == 2
    assert system.dut.irq_o.value
    assert await system.register("UNCORRECTABLE_ADDR") == 2 * BYTES
    assert await system.register("MISSED") == MAP["MISSED_UNCORRECTABLE"]
    # A manager that is narrower than the word zeroes it, and then writes it in halves.
    await system.lite.write_dword(MAP["ZERO_WORD"], 2 * BYTES)
    await system.write(2 * BYTES, BYTES, size=BYTES.bit_length() - 2)
    await system.lite.write_dword(MAP["EVENTS"], 0xFFFFFFFF)
    assert not system.dut.irq_o.value


async def scrubbing(system: System) -> None:
    system.cells[0] ^= 1
    system.stuck[0] = 1
    await system.lite.write_dword(MAP["IRQ_ENABLE"], MAP["EVENTS_SCRUB_PASS"])
    await system.lite.write_dword(MAP["CONTROL"], MAP["CONTROL_VERIFY"] | MAP["CONTROL_SCRUB"])
    await RisingEdge(system.dut.irq_o)
    await system.check(0, SIZE)
    assert await system.register("REWRITES") == 1
    assert await system.register("CORRECTED") == 1
    await system.lite.write_dword(MAP["CONTROL"], MAP["CONTROL_VERIFY"])
    while await system.register("SHUTDOWN") != MAP["SHUTDOWN_SAFE"]:
        pass
    if WEARS:
        assert system.dut.idle_o.value
        assert await system.register("RETRIED_WRITES") > 0
        assert await system.register("WORN_WRITES") == 0


async def whole_memory(dut: Any) -> None:
    system = System(dut)
    await system.start()
    assert await system.register("ID") == MAP["ID_VALUE"]
    assert await system.register("WIDTHS") == CODE["length"] << 16 | CODE["data_bits"]
    if WEARS:
        await system.lite.write_dword(MAP["ZERO_ALL"], MAP["ZERO_ALL_START"])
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
    top = sys.argv[2]
    search = {"SEARCH": 4} if top == "axi_nvm" else {}
    runner = get_runner("icarus")
    runner.build(
        sources=[KIT / name for name in (KIT / "ecc.f").read_text().split()],
        includes=[KIT],
        hdl_toplevel=f"ecc_{top}",
        parameters={"DEPTH": DEPTH, "SCRUB_INTERVAL": 0, "BASE_ADDR": BASE} | search,
        timescale=("1ns", "1ps"),
        always=True,
    )
    settings = {"KIT": str(KIT), "TRANSFERS": sys.argv[1], "TOP": top}
    settings["COCOTB_LOG_LEVEL"] = "WARNING"
    results = runner.test(test_module="axi_managers", hdl_toplevel=f"ecc_{top}", extra_env=settings)
    tests, failed = get_results(results)
    print(f"{tests - failed} of {tests} passed")
    sys.exit(failed)
