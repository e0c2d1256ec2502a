"""A welded steel cantilever of four segments, each an I-section with a web depth of its own.

Reads the four depths and the flanges' width in mm. Prints the mass in kg, the tip's deflection
in mm, and the bending stress in MPa at the root of each segment.
"""

import sys

SEGMENT = 1000.0  # mm
LOAD = 30e3  # N at the tip
MODULUS = 210e3  # MPa
DENSITY = 7.85e-6  # kg / mm^3
WEB, FLANGE = 6.0, 10.0  # thicknesses, mm


def analyze(depths: list[float], width: float) -> list[float]:
    mass, deflection, stresses = 0.0, 0.0, []
    for k, depth in enumerate(depths):
        area = WEB * depth + 2 * FLANGE * width
        inertia = (width * (depth + 2 * FLANGE) ** 3 - (width - WEB) * depth**3) / 12
        arm = SEGMENT * (len(depths) - k)
        mass += DENSITY * area * SEGMENT
        deflection += LOAD * (arm**3 - (arm - SEGMENT) ** 3) / (3 * MODULUS * inertia)
        stresses.append(LOAD * arm * (depth / 2 + FLANGE) / inertia)
    return [mass, deflection, *stresses]


*depths, width = map(float, sys.stdin.readline().split())
print(*analyze(depths, width))
