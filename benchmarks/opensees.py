"""Holds the shear-building model and the response spectra against OpenSeesPy, and times them.

  pip install openseespy
  python -m benchmarks.opensees

The exit status is 1 if a difference is over its tolerance.
"""

import math
import sys
import time

import numpy as np
import openseespy.opensees as ops

from engine.numerics import shear_building as model
from engine.numerics.response_spectra import pseudo_accelerations

DAMPING = 0.05
TOLERANCES = {"periods": 1e-6, "masses": 1e-6, "shears": 1e-6, "record spectra": 5e-3}


def acceleration(period):
    """Any smooth spectrum will do, in g."""
    return 0.4 / (1 + period)


def stick(masses, stiffnesses):
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for level, (mass, stiffness) in enumerate(zip(masses, stiffnesses, strict=True), 1):
        ops.node(level, 0.0, "-mass", float(mass))
        ops.uniaxialMaterial("Elastic", level, float(stiffness))
        ops.element("zeroLength", level, level - 1, level, "-mat", level, "-dir", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear")


def modal_analysis(weight, stiffness):
    """OpenSees gives each mode's shears; they are combined here by the formula as E.030 prints it."""
    count = len(weight)
    stick(weight / model.GRAVITY, stiffness)
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    omega = np.sqrt(ops.eigen("-fullGenLapack", count))
    masses = np.array(ops.modalProperties("-return")["partiMassRatiosMX"]) / 100
    periods = 2 * np.pi / omega
    modal = []
    for mode, period in enumerate(periods, 1):
        ordinate = model.GRAVITY * acceleration(period)
        ops.responseSpectrumAnalysis(1, "-Tn", 0.0, 1e6, "-Sa", ordinate, ordinate, "-mode", mode)
        modal.append([ops.basicForce(level)[0] for level in range(1, count + 1)])
    ratio = omega / omega[:, None]
    rho = 8 * DAMPING**2 * (1 + ratio) * ratio**1.5
    rho /= (1 - ratio**2) ** 2 + 4 * DAMPING**2 * ratio * (1 + ratio) ** 2
    return periods, masses, np.sqrt(np.einsum("is,ij,js->s", modal, rho, modal))


def oscillator(ground, step, period):
    """By Newmark's average acceleration, with at least 400 steps a cycle."""
    omega, fine = 2 * np.pi / period, step / math.ceil(400 * step / period)
    stick([1.0], [omega**2])
    ops.timeSeries("Path", 1, "-dt", step, "-values", *ground.tolist())
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.rayleigh(2 * DAMPING * omega, 0.0, 0.0, 0.0)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    peak = 0.0
    for _ in range(round((len(ground) * step + period) / fine)):
        ops.analyze(1, fine)
        peak = max(peak, abs(ops.nodeDisp(1, 1)))
    return peak * omega**2


def own_analysis(weight, stiffness):
    periods = model.shear_building_periods(weight, stiffness)
    shears = model.shear_building_shears(weight, stiffness, acceleration(periods), np.array(DAMPING))
    return periods, model.shear_building_masses(weight, stiffness), shears


def main():
    dice = np.random.default_rng(30)
    worst = dict.fromkeys(TOLERANCES, 0.0)

    def building(count):
        return dice.uniform(100, 900, count), dice.uniform(3e4, 9e5, count)

    for count in [*dice.integers(2, 41, 48), 100, 200]:
        storeys = building(count)
        ours, theirs = own_analysis(*storeys), modal_analysis(*storeys)
        for name, one, other in zip(worst, ours, theirs, strict=False):
            gap = np.abs(one - other) / (1 if name == "masses" else other)
            worst[name] = max(worst[name], gap.max())

    periods = np.geomspace(0.05, 4, 12)
    for step in (0.005, 0.02):
        ground = dice.normal(size=round(8 / step)) * np.hanning(round(8 / step))
        theirs = np.array([oscillator(ground, step, period) for period in periods])
        gap = np.abs(pseudo_accelerations(ground, step, periods, DAMPING) / theirs - 1)
        worst["record spectra"] = max(worst["record spectra"], gap.max())

    for name, gap in worst.items():
        print(f"{name}: greatest difference {gap:.1e}")
    for count in (20, 200, 1000):
        times = []
        for _ in range(9):
            storeys, start = building(count), time.process_time()
            own_analysis(*storeys)
            times.append(time.process_time() - start)
        print(f"{count} storeys, one direction: {1000 * np.median(times):.2f} ms")
    start = time.process_time()
    pseudo_accelerations(dice.normal(size=10_000), 0.01, np.geomspace(0.08, 0.6, 200), DAMPING)
    print(f"a record of 10 000 samples at 200 periods: {time.process_time() - start:.2f} s")
    return int(any(not worst[name] <= most for name, most in TOLERANCES.items()))


if __name__ == "__main__":
    sys.exit(main())
